package dev.rasterizer.render.view;

/**
 * Trigonometry for camera rays. Plain arithmetic gives the same bits everywhere, as StrictMath
 * does, but without a native call for every sample.
 */
final class Trig {
  private Trig() {}

  /** Returns the tangent of half an angle in degrees. */
  static double halfTangent(double degrees) {
    return degrees == 90 ? 1 : StrictMath.tan(degrees * (Math.PI / 360));
  }

  /** Returns the sine of an angle in turns, within 1e-13. */
  static double sin(double turns) {
    double halves = Math.rint(2 * turns);
    double x = (turns - halves / 2) * (2 * Math.PI);
    double s = x * x;
    // Taylor's series to x^17, for |x| <= π/2.
    double tail = 1 / 6227020800.0 + s * (-1 / 1307674368000.0 + s * (1 / 355687428096000.0));
    double middle = -1 / 5040.0 + s * (1 / 362880.0 + s * (-1 / 39916800.0 + s * tail));
    double sine = x + x * s * (-1 / 6.0 + s * (1 / 120.0 + s * middle));
    return ((int) halves & 1) == 0 ? sine : -sine;
  }

  /** Returns the cosine of an angle in turns, within 1e-13. */
  static double cos(double turns) {
    return sin(0.25 - Math.abs(turns));
  }

  /** Returns the angle of (x, y) in turns, from -0.5 to 0.5. */
  static double turns(double y, double x) {
    return StrictMath.atan2(y, x) / (2 * Math.PI);
  }
}
