package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** Gives the accessors of one primitive's attributes, whether or not Draco holds their values. */
final class PrimitiveData {
  private final JsonObject semantics;
  private final Accessors accessors;
  private final @Nullable DracoPrimitive draco;
  private final Accessor positions;

  PrimitiveData(JsonObject semantics, Accessors accessors, @Nullable DracoPrimitive draco) {
    this.semantics = semantics;
    this.accessors = accessors;
    this.draco = draco;
    this.positions = unchecked("POSITION", "VEC3");
  }

  boolean has(String semantic) {
    return semantics.has(semantic);
  }

  Accessor positions() {
    return positions;
  }

  /** Returns an attribute, of one of the given types, that has an element for each position. */
  Accessor get(String semantic, String... types) {
    Accessor accessor = unchecked(semantic, types);
    return draco != null && draco.has(semantic)
        ? accessor
        : perVertex(accessor, semantics.get(semantic));
  }

  /**
   * Returns a morph target's offsets, whose cost is the caller's to charge. With Draco, their count
   * is the caller's to check too, once the vertices are known.
   */
  Accessor offsets(Json reference, String... types) {
    Accessor offsets = accessors.unpaid(reference, types);
    return draco != null ? offsets : perVertex(offsets, reference);
  }

  private Accessor unchecked(String semantic, String... types) {
    Json reference = semantics.get(semantic);
    return draco != null && draco.has(semantic)
        ? accessors.compressed(reference, draco, semantic, types)
        : accessors.get(reference, types);
  }

  /** Plain values go with Draco's by their order, so its count must be the declared one. */
  private Accessor perVertex(Accessor accessor, Json reference) {
    if (draco != null) {
      draco.insistOnDeclaredCount();
    }
    return Accessors.withCount(positions.count(), accessor, reference);
  }
}
