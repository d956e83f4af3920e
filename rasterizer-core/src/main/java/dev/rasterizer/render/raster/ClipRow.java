package dev.rasterizer.render.raster;

import dev.rasterizer.math.Vec3;

/** One row of a {@link ClipMatrix}: a linear function of a point. */
final class ClipRow {
  double perX;
  double perY;
  double perZ;
  double offset;

  void set(double newPerX, double newPerY, double newPerZ, double newOffset) {
    perX = newPerX;
    perY = newPerY;
    perZ = newPerZ;
    offset = newOffset;
  }

  /** Becomes {@code row} times an affine matrix that is given by rows. */
  void setProduct(ClipRow row, double[] m) {
    perX = row.perX * m[0] + row.perY * m[4] + row.perZ * m[8];
    perY = row.perX * m[1] + row.perY * m[5] + row.perZ * m[9];
    perZ = row.perX * m[2] + row.perY * m[6] + row.perZ * m[10];
    offset = row.perX * m[3] + row.perY * m[7] + row.perZ * m[11] + row.offset;
  }

  /** Subtracts a multiple of another row. */
  void subtract(double factor, ClipRow other) {
    perX -= factor * other.perX;
    perY -= factor * other.perY;
    perZ -= factor * other.perZ;
    offset -= factor * other.offset;
  }

  double at(double x, double y, double z) {
    return perX * x + perY * y + perZ * z + offset;
  }

  Vec3 gradient() {
    return new Vec3(perX, perY, perZ);
  }
}
