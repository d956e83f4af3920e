package dev.rasterizer.io.model.threemf;

import org.jspecify.annotations.Nullable;

/** The extensions of 3MF that are known, by a part of their namespace. */
enum ThreeMfExtension {
  CORE("/core/", ""),
  MATERIALS("/material/", ""),
  PRODUCTION("/production/", ""),
  TRIANGLE_SETS("/trianglesets/", ""),
  SECURE_CONTENT("/securecontent/", ""),
  SLICE("/slice/", "slice"),
  BEAM_LATTICE("/beamlattice/", "beam lattice"),
  VOLUMETRIC("/volumetric/", "volumetric"),
  IMPLICIT("/implicit/", "implicit"),
  BOOLEAN_OPERATIONS("/booleanoperations/", "boolean operations"),
  DISPLACEMENT("/displacement/", "displacement"),
  MIRRORING("/mirroring/", "mirroring");

  private final String mark;

  /** Its name in messages; empty if it adds no shape that goes undrawn. */
  final String title;

  ThreeMfExtension(String mark, String title) {
    this.mark = mark;
    this.title = title;
  }

  static @Nullable ThreeMfExtension of(String namespace) {
    for (ThreeMfExtension extension : values()) {
      if (namespace.contains(extension.mark)) {
        return extension;
      }
    }
    return null;
  }

  /** Returns the extension whose shape an element of an object or a mesh gives, or null. */
  static @Nullable ThreeMfExtension ofShape(String element) {
    return switch (element) {
      case "beamlattice" -> BEAM_LATTICE;
      case "levelset" -> VOLUMETRIC;
      case "booleanshape" -> BOOLEAN_OPERATIONS;
      case "displacementmesh" -> DISPLACEMENT;
      case "mirrormesh", "mirromesh" -> MIRRORING;
      default -> null;
    };
  }
}
