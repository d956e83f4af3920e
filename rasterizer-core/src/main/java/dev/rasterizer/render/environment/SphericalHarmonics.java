package dev.rasterizer.render.environment;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.lanes.Lanes;
import java.util.Arrays;

/**
 * Spherical harmonics up to order two, which capture nearly all of any irradiance (Ramamoorthi and
 * Hanrahan 2001). They are stored as the polynomial {@code constant + n · (linear + (byX · n, byY ·
 * n, byZ · n))}.
 */
record SphericalHarmonics(double constant, Vec3 linear, Vec3 byX, Vec3 byY, Vec3 byZ) {
  static final SphericalHarmonics ZERO =
      new SphericalHarmonics(0, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);

  /** Adds multiples of the first three Legendre polynomials of the cosine from an axis. */
  SphericalHarmonics plus(Vec3 axis, double p0, double p1, double p2) {
    Vec3 square = axis.times(1.5 * p2);
    return new SphericalHarmonics(
        constant + p0 - p2 / 2,
        linear.plus(axis.times(p1)),
        byX.plus(square.times(axis.x())),
        byY.plus(square.times(axis.y())),
        byZ.plus(square.times(axis.z())));
  }

  void evaluate(int count, float[][] direction, float[] scratch, float[] out) {
    Arrays.fill(out, 0, count, (float) constant);
    Lanes.dot(count, direction, byX, (float) linear.x(), scratch);
    Lanes.multiplyAndAdd(count, scratch, direction[0], out, out);
    Lanes.dot(count, direction, byY, (float) linear.y(), scratch);
    Lanes.multiplyAndAdd(count, scratch, direction[1], out, out);
    Lanes.dot(count, direction, byZ, (float) linear.z(), scratch);
    Lanes.multiplyAndAdd(count, scratch, direction[2], out, out);
  }
}
