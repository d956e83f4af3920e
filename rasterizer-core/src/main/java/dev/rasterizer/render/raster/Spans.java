package dev.rasterizer.render.raster;

/** Depth-tests neighbouring samples in a row, across which nearness changes evenly. */
final class Spans {
  /** The shortest span for which a vector loop is worth its set-up. */
  private static final int LONG_SPAN = 48;

  /** The left shift that moves a double's fraction to where a key holds a float's. */
  private static final int FRACTION_SHIFT = 3;

  private static final long EXPONENT_BIASES =
      (long) (Double.MAX_EXPONENT - Float.MAX_EXPONENT) << 52;

  private Spans() {}

  static void fill(long[] keys, int first, int length, double nearness, double step, int tag) {
    if (length < LONG_SPAN || !fillAsRamp(keys, first, length, nearness, step, tag)) {
      fillEach(keys, first, length, nearness, step, tag);
    }
  }

  static void fillEach(
      long[] keys, int first, int length, double firstNearness, double step, int tag) {
    double nearness = firstNearness;
    for (int at = first; at < first + length; at++) {
      keys[at] = Math.max(keys[at], DepthKeys.of(nearness, tag));
      nearness += step;
    }
  }

  /**
   * Between two powers of two a float's bits rise evenly with its value, so the keys can be stepped
   * as integers. Returns false, having done nothing, if the span crosses such a power.
   */
  static boolean fillAsRamp(
      long[] keys, int first, int length, double nearness, double step, int tag) {
    long start = Double.doubleToRawLongBits(nearness);
    long end = Double.doubleToRawLongBits(nearness + step * length);
    if ((start ^ end) >> 52 != 0 || !(nearness > Float.MIN_NORMAL && nearness < 2)) {
      return false;
    }
    long perSample = ((end - start) << FRACTION_SHIFT) / length;
    long rounded = ((start - EXPONENT_BIASES) << FRACTION_SHIFT) + (1L << 31);
    ramp(keys, first, first + length, rounded - perSample * first, perSample, tag);
    return true;
  }

  private static void ramp(long[] keys, int from, int to, long atZero, long perSample, int tag) {
    long low = Integer.toUnsignedLong(tag);
    for (int at = from; at < to; at++) {
      keys[at] = Math.max(keys[at], ((atZero + perSample * at) & (-1L << 32)) | low);
    }
  }
}
