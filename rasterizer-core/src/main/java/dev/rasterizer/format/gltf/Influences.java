package dev.rasterizer.format.gltf;

import dev.rasterizer.json.Json;
import dev.rasterizer.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The joints that move each vertex of a primitive, and by how much, in sets of four. */
record Influences(List<Accessor> joints, List<Accessor> weights) {
  static @Nullable Influences read(JsonObject semantics, int vertices, Accessors accessors) {
    List<Accessor> joints = new ArrayList<>();
    List<Accessor> weights = new ArrayList<>();
    for (int set = 0; semantics.has("JOINTS_" + set) && semantics.has("WEIGHTS_" + set); set++) {
      joints.add(fourPerVertex(semantics.get("JOINTS_" + set), vertices, accessors));
      weights.add(fourPerVertex(semantics.get("WEIGHTS_" + set), vertices, accessors));
    }
    return joints.isEmpty() ? null : new Influences(joints, weights);
  }

  private static Accessor fourPerVertex(Json reference, int vertices, Accessors accessors) {
    return Accessors.withCount(vertices, accessors.get(reference, "VEC4"), reference);
  }
}
