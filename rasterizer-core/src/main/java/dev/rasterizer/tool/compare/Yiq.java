package dev.rasterizer.tool.compare;

/**
 * Pixelmatch 5's colour distance: pixels laid over white, then weighed in YIQ (Kotsarenko and
 * Ramos, 2010). Its constants and order of operations are kept, since counts must agree exactly.
 */
final class Yiq {
  /** The distance that a threshold of 1 stands for. */
  private static final double GREATEST_DISTANCE = 35215;

  private Yiq() {}

  static double distanceAt(double threshold) {
    return GREATEST_DISTANCE * threshold * threshold;
  }

  static double distance(int a, int b) {
    double y = brightness(a) - brightness(b);
    double i = inPhase(a) - inPhase(b);
    double q = quadrature(a) - quadrature(b);
    return 0.5053 * y * y + 0.299 * i * i + 0.1957 * q * q;
  }

  static double brightness(int argb) {
    return overWhite(argb, 16) * 0.29889531
        + overWhite(argb, 8) * 0.58662247
        + overWhite(argb, 0) * 0.11448223;
  }

  private static double inPhase(int argb) {
    return overWhite(argb, 16) * 0.59597799
        - overWhite(argb, 8) * 0.27417610
        - overWhite(argb, 0) * 0.32180189;
  }

  private static double quadrature(int argb) {
    return overWhite(argb, 16) * 0.21147017
        - overWhite(argb, 8) * 0.52261711
        + overWhite(argb, 0) * 0.31114694;
  }

  private static double overWhite(int argb, int shift) {
    int level = argb >> shift & 255;
    int alpha = argb >>> 24;
    return alpha == 255 ? level : 255 + (level - 255) * (alpha / 255.0);
  }
}
