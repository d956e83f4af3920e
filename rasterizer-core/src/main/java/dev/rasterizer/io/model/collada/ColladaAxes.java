package dev.rasterizer.io.model.collada;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import org.jspecify.annotations.Nullable;

/** The unit and up axis in force at an element: those of the nearest {@code <asset>} with them. */
record ColladaAxes(double metres, char up) {
  static final ColladaAxes MODEL = new ColladaAxes(1, 'Y');

  /** Returns the turn that takes the up axis to +Y. */
  Mat4 uprighting() {
    return switch (up) {
      case 'X' -> Mat4.rotation(new Vec3(0, 0, 90));
      case 'Z' -> Mat4.rotation(new Vec3(-90, 0, 0));
      default -> Mat4.IDENTITY;
    };
  }

  Mat4 modelFromThese() {
    return MODEL.from(this);
  }

  /** Returns the transform into these axes from others. */
  Mat4 from(ColladaAxes other) {
    if (equals(other)) {
      return Mat4.IDENTITY;
    }
    double scale = other.metres / metres;
    Mat4 turn = uprighting().inverse().times(other.uprighting());
    return turn.times(Mat4.scaling(new Vec3(scale, scale, scale)));
  }

  ColladaAxes changedBy(@Nullable ColladaElement asset) {
    if (asset == null) {
      return this;
    }
    ColladaElement unit = asset.child("unit");
    double[] size =
        unit == null ? new double[0] : ColladaNumbers.parse(unit.attribute("meter"), 1, unit);
    boolean usable = size.length > 0 && size[0] > 0 && Double.isFinite(size[0]);
    String axis = asset.textOf("up_axis");
    return new ColladaAxes(
        usable ? size[0] : metres, axis.isEmpty() ? up : Character.toUpperCase(axis.charAt(0)));
  }
}
