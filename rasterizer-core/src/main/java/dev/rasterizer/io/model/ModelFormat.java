package dev.rasterizer.io.model;

import dev.rasterizer.io.file.Gzip;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of model file that are read, with their endings. */
enum ModelFormat {
  GLTF(".gltf"),
  GLB(".glb"),
  OBJ(".obj"),
  PLY(".ply"),
  STL(".stl"),
  THREE_MF(".3mf"),
  COLLADA(".dae"),
  FBX(".fbx"),
  OFF(".off"),
  POINT_LIST(".xyz", ".pts", ".xyzn", ".xyzrgb"),
  DRACO(".drc"),
  /** An archive that holds a model in one of the other formats. */
  ZIP(".zip", ".zae", ".kmz");

  /** All of them, for a message. */
  static final String NAMES = "glTF, OBJ, PLY, STL, 3MF, COLLADA, FBX, OFF, XYZ, PTS or Draco";

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes an immutable list.
  private final List<String> endings;

  ModelFormat(String... endings) {
    this.endings = List.of(endings);
  }

  /** Returns the format that a name's ending, in any case and before any ".gz", promises. */
  static @Nullable ModelFormat of(String name) {
    String ending = endingOf(name);
    for (ModelFormat format : values()) {
      if (format.endings.contains(ending)) {
        return format;
      }
    }
    return null;
  }

  static @Nullable ModelFormat of(Path file) {
    return of(String.valueOf(file.getFileName()));
  }

  /** Returns a name's ending, in lower case and with its dot, looking past ".gz"; or "". */
  static String endingOf(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    int end = lower.length() - (lower.endsWith(Gzip.ENDING) ? Gzip.ENDING.length() : 0);
    int dot = lower.lastIndexOf('.', end - 1);
    return dot < 0 ? "" : lower.substring(dot, end);
  }

  String ending() {
    return endings.get(0);
  }

  /** Returns whether one reader takes both formats, and tells them apart itself. */
  boolean sharesReaderWith(ModelFormat other) {
    return this == other || (isGltf() && other.isGltf()) || (isZip() && other.isZip());
  }

  private boolean isGltf() {
    return this == GLTF || this == GLB;
  }

  private boolean isZip() {
    return this == THREE_MF || this == ZIP;
  }
}
