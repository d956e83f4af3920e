package dev.rasterizer.render.view;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;

/** One row of a matrix: the function {@code gradient · point + offset}. */
record Row(Vec3 gradient, double offset) {
  static final Row ONE = new Row(Vec3.ZERO, 1);

  static Row of(Mat4 m, int row) {
    return new Row(new Vec3(m.get(row, 0), m.get(row, 1), m.get(row, 2)), m.get(row, 3));
  }

  /** Returns the row that measures along a direction from an origin. */
  static Row along(Vec3 direction, Vec3 origin) {
    return new Row(direction, -direction.dot(origin));
  }

  static Mat4 matrix(Row... rows) {
    double[] m = new double[16];
    for (int i = 0; i < 4; i++) {
      m[4 * i] = rows[i].gradient.x();
      m[4 * i + 1] = rows[i].gradient.y();
      m[4 * i + 2] = rows[i].gradient.z();
      m[4 * i + 3] = rows[i].offset;
    }
    return Mat4.ofRows(m);
  }

  /** Returns the point at which three rows are all zero. */
  static Vec3 meeting(Row a, Row b, Row c) {
    Vec3 bc = b.gradient.cross(c.gradient);
    return bc.times(a.offset)
        .plus(c.gradient.cross(a.gradient).times(b.offset))
        .plus(a.gradient.cross(b.gradient).times(c.offset))
        .times(-1 / a.gradient.dot(bc));
  }

  double at(Vec3 point) {
    return gradient.dot(point) + offset;
  }

  Row times(double factor) {
    return new Row(gradient.times(factor), offset * factor);
  }

  /** Returns this row plus a multiple of another. */
  Row plus(double factor, Row other) {
    return new Row(gradient.plus(other.gradient.times(factor)), offset + factor * other.offset);
  }

  /** Returns the same function of points that are given before a transform. */
  Row after(Mat4 m) {
    return new Row(Vec3.ZERO, offset)
        .plus(gradient.x(), of(m, 0))
        .plus(gradient.y(), of(m, 1))
        .plus(gradient.z(), of(m, 2));
  }
}
