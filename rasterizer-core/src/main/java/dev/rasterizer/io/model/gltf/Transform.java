package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;

/** A scale, then a rotation, then a translation. */
record Transform(Vec3 translation, Mat4 rotation, Vec3 scale) {
  static final Transform NONE = new Transform(Vec3.ZERO, Mat4.IDENTITY, new Vec3(1, 1, 1));

  /** Returns the affine matrix that is written column after column. */
  static Mat4 ofColumns(double[] m) {
    return Mat4.ofRows(
        m[0], m[4], m[8], m[12], m[1], m[5], m[9], m[13], m[2], m[6], m[10], m[14], 0, 0, 0, 1);
  }

  /** Reads a node's. A matrix is taken apart too, since exporters animate such nodes regardless. */
  static Transform of(JsonObject node) {
    Json matrix = node.find("matrix");
    if (matrix != null) {
      return takenApart(ofColumns(matrix.doubles(16)));
    }
    Json rotation = node.find("rotation");
    return new Transform(
        node.vec3("translation", NONE.translation),
        rotation == null ? Mat4.IDENTITY : Quaternions.matrix(rotation.doubles(4)),
        node.vec3("scale", NONE.scale));
  }

  /** Returns this transform with one of its three properties replaced. */
  Transform with(Property property, double[] value) {
    return switch (property) {
      case TRANSLATION -> new Transform(new Vec3(value[0], value[1], value[2]), rotation, scale);
      case ROTATION -> new Transform(translation, Quaternions.matrix(value), scale);
      case SCALE -> new Transform(translation, rotation, new Vec3(value[0], value[1], value[2]));
      case WEIGHTS -> this;
    };
  }

  Mat4 matrix() {
    double[] rows = rotation.toRows();
    for (int row = 0; row < 12; row += 4) {
      rows[row] *= scale.x();
      rows[row + 1] *= scale.y();
      rows[row + 2] *= scale.z();
    }
    rows[3] = translation.x();
    rows[7] = translation.y();
    rows[11] = translation.z();
    return Mat4.ofRows(rows);
  }

  /** Any shear stays in the rotation, so the parts still multiply to the whole. */
  private static Transform takenApart(Mat4 matrix) {
    double[] rows = matrix.toRows();
    Vec3 translation = new Vec3(rows[3], rows[7], rows[11]);
    double[] scale = new double[3];
    for (int column = 0; column < 3; column++) {
      double length = new Vec3(rows[column], rows[4 + column], rows[8 + column]).length();
      scale[column] = column == 0 && matrix.determinant() < 0 ? -length : length;
      for (int row = 0; row < 12 && length > 0; row += 4) {
        rows[row + column] /= scale[column];
      }
    }
    return new Transform(translation, Mat4.ofRows(rows), new Vec3(scale[0], scale[1], scale[2]));
  }
}
