package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.mesh.VertexTables;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A primitive's morph targets: offsets that are added to its vertices, each with a weight. */
final class Morph {
  /** For each target, its offsets of position, or null. */
  private final List<@Nullable Accessor> positions = new ArrayList<>();

  private final Map<Attribute, List<@Nullable Accessor>> attributes =
      new EnumMap<>(Attribute.class);
  private final Set<Integer> vertexCounts = new HashSet<>();
  private long storedNumbers;

  private Morph() {}

  /** Reads the targets for the positions and for the attributes with the given names. */
  static Morph read(JsonObject primitive, Map<Attribute, String> names, PrimitiveData data) {
    Morph morph = new Morph();
    for (Json json : primitive.list("targets")) {
      JsonObject target = json.object();
      morph.add(morph.positions, offsets(target.find("POSITION"), data, "VEC3"));
      for (Map.Entry<Attribute, String> name : names.entrySet()) {
        morph.add(
            morph.attributes.computeIfAbsent(name.getKey(), key -> new ArrayList<>()),
            offsets(target.find(name.getValue()), data, typesOf(name.getKey())));
      }
    }
    return morph;
  }

  int targetCount() {
    return positions.size();
  }

  /** Returns the work of applying every target. */
  long storedNumbers() {
    return storedNumbers;
  }

  /** Returns false if a Draco encoder has merged or split the vertices that the targets are for. */
  boolean fits(Mesh mesh) {
    return vertexCounts.isEmpty() || vertexCounts.equals(Set.of(mesh.vertexCount()));
  }

  /** Returns the morphed mesh, or the given one if the targets have no weight or do not fit. */
  Mesh apply(Mesh mesh, double[] weights) {
    if (!fits(mesh)) {
      return mesh;
    }
    float[] moved = morphed(mesh.positions(), 3, positions, weights);
    Mesh result =
        moved == mesh.positions() ? mesh : VertexTables.withPositions(mesh, moved, mesh.indices());
    for (Map.Entry<Attribute, List<@Nullable Accessor>> entry : attributes.entrySet()) {
      Attribute attribute = entry.getKey();
      float[] values =
          morphed(mesh.values(attribute), attribute.width(), entry.getValue(), weights);
      if (values != mesh.values(attribute)) {
        result =
            result.with(
                attribute, attribute == Attribute.COLOR ? Accessor.clamped(values) : values);
      }
    }
    return result;
  }

  private static float[] morphed(
      float[] base, int width, List<@Nullable Accessor> targets, double[] weights) {
    float[] sums = base;
    for (int i = 0; i < Math.min(targets.size(), weights.length); i++) {
      Accessor offsets = targets.get(i);
      if (offsets != null && weights[i] != 0) {
        sums = sums == base ? base.clone() : sums;
        offsets.addTo(sums, width, (float) weights[i]);
      }
    }
    return sums;
  }

  private void add(List<@Nullable Accessor> targets, @Nullable Accessor offsets) {
    targets.add(offsets);
    if (offsets != null) {
      vertexCounts.add(offsets.count());
    }
    storedNumbers += 1 + (offsets == null ? 0 : offsets.storedNumbers());
  }

  private static @Nullable Accessor offsets(
      @Nullable Json reference, PrimitiveData data, String... types) {
    return reference == null ? null : data.offsets(reference, types);
  }

  private static String[] typesOf(Attribute attribute) {
    return switch (attribute) {
      case UV0, UV1 -> new String[] {"VEC2"};
      case NORMAL -> new String[] {"VEC3"};
      case COLOR, TANGENT -> new String[] {"VEC3", "VEC4"};
    };
  }
}
