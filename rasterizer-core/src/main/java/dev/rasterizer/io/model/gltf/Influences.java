package dev.rasterizer.io.model.gltf;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The joints that move each vertex of a primitive, and by how much, in sets of four. */
record Influences(List<Accessor> joints, List<Accessor> weights) {
  static @Nullable Influences read(PrimitiveData data) {
    List<Accessor> joints = new ArrayList<>();
    List<Accessor> weights = new ArrayList<>();
    for (int set = 0; data.has("JOINTS_" + set) && data.has("WEIGHTS_" + set); set++) {
      joints.add(data.get("JOINTS_" + set, "VEC4"));
      weights.add(data.get("WEIGHTS_" + set, "VEC4"));
    }
    return joints.isEmpty() ? null : new Influences(joints, weights);
  }
}
