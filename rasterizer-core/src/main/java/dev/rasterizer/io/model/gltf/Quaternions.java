package dev.rasterizer.io.model.gltf;

import dev.rasterizer.math.Mat4;

/** Rotations written as x, y, z, w. They need not have length one. */
final class Quaternions {
  /** Between rotations this alike, the chord is the arc, and the sine is too small to divide by. */
  private static final double NEARLY_ONE = 1 - 1e-9;

  private Quaternions() {}

  /** Returns the rotation's matrix; the zero quaternion does not turn. */
  static Mat4 matrix(double[] q) {
    double x = q[0];
    double y = q[1];
    double z = q[2];
    double w = q[3];
    double s = dot(q, q) > 0 ? 2 / dot(q, q) : 0;
    double[] columns = {
      1 - s * (y * y + z * z),
      s * (x * y + z * w),
      s * (x * z - y * w),
      0,
      s * (x * y - z * w),
      1 - s * (x * x + z * z),
      s * (y * z + x * w),
      0,
      s * (x * z + y * w),
      s * (y * z - x * w),
      1 - s * (x * x + y * y),
      0,
      0,
      0,
      0,
      1
    };
    return Transform.ofColumns(columns);
  }

  /** Turns at a steady rate from one rotation to another, the short way round. */
  static double[] slerp(double[] from, double[] to, double share) {
    double fromLength = Math.sqrt(dot(from, from));
    double toLength = Math.sqrt(dot(to, to));
    double cosine = dot(from, to) / (fromLength * toLength);
    double fromWeight = 1 - share;
    double toWeight = share;
    if (Math.abs(cosine) < NEARLY_ONE) {
      double angle = StrictMath.acos(Math.abs(cosine));
      fromWeight = StrictMath.sin(fromWeight * angle) / fromLength;
      toWeight = StrictMath.sin(toWeight * angle) / toLength;
    }
    double[] result = new double[4];
    for (int i = 0; i < 4; i++) {
      result[i] = fromWeight * from[i] + (cosine < 0 ? -toWeight : toWeight) * to[i];
    }
    return result;
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
  }
}
