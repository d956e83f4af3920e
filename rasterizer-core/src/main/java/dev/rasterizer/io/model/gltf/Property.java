package dev.rasterizer.io.model.gltf;

import org.jspecify.annotations.Nullable;

/** What an animation may change about a node. */
enum Property {
  TRANSLATION("translation", "VEC3"),
  ROTATION("rotation", "VEC4"),
  SCALE("scale", "VEC3"),
  WEIGHTS("weights", "SCALAR");

  private final String path;
  private final String type;

  Property(String path, String type) {
    this.path = path;
    this.type = type;
  }

  /** Returns null for a path that belongs to an extension. */
  static @Nullable Property named(String path) {
    for (Property property : values()) {
      if (property.path.equals(path)) {
        return property;
      }
    }
    return null;
  }

  /** Returns the type of the accessor that holds its key frames. */
  String type() {
    return type;
  }
}
