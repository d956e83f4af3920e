package dev.rasterizer.format.model;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of model file, named for their endings. */
enum ModelFormat {
  GLTF,
  GLB,
  OBJ,
  PLY,
  STL;

  /** Returns the format that a file's ending, in any case, promises, or null. */
  static @Nullable ModelFormat of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    for (ModelFormat format : values()) {
      if (name.endsWith(format.ending())) {
        return format;
      }
    }
    return null;
  }

  String ending() {
    return ".".concat(name().toLowerCase(Locale.ROOT));
  }

  boolean isGltf() {
    return this == GLTF || this == GLB;
  }
}
