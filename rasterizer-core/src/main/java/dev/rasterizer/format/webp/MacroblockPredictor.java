package dev.rasterizer.format.webp;

import static dev.rasterizer.format.webp.SampleLanes.EACH;

/** Predicts a whole macroblock from the samples beside it (RFC 6386, 12.2). */
final class MacroblockPredictor {
  private MacroblockPredictor() {}

  static void predict(Vp8Plane plane, int mode, int macroblockX, int macroblockY) {
    long[] samples = plane.unfiltered;
    int at = plane.unfilteredAt(macroblockX);
    int stride = plane.stride;
    int rows = 4 * plane.blocks;
    long mean = mode == MacroblockModes.DC ? mean(plane, at, macroblockX > 0, macroblockY > 0) : 0;
    long corner = samples[at - stride - 1] >>> 48;
    for (int x = 0; x < plane.blocks; x++) {
      long above = samples[at - stride + x];
      switch (mode) {
        case MacroblockModes.DC -> repeat(samples, at + x, stride, rows, mean * EACH);
        case MacroblockModes.VERTICAL -> repeat(samples, at + x, stride, rows, above);
        case MacroblockModes.HORIZONTAL -> addToLeft(plane, at, x, 0);
        default -> addToLeft(plane, at, x, above - corner * EACH);
      }
    }
  }

  private static void repeat(long[] samples, int at, int stride, int rows, long lanes) {
    for (int y = 0, i = at; y < rows; y++, i += stride) {
      samples[i] = lanes;
    }
  }

  /** Fills a column of subblocks with the sample to the left of the macroblock, plus a change. */
  private static void addToLeft(Vp8Plane plane, int at, int x, long change) {
    long[] samples = plane.unfiltered;
    int stride = plane.stride;
    for (int i = at; i < samples.length; i += stride) {
      samples[i + x] = SampleLanes.clamp((samples[i - 1] >>> 48) * EACH + change);
    }
  }

  private static int mean(Vp8Plane plane, int at, boolean hasLeft, boolean hasAbove) {
    long[] samples = plane.unfiltered;
    int sum = 0;
    for (int x = 0; hasAbove && x < plane.blocks; x++) {
      sum += SampleLanes.sum(samples[at - plane.stride + x]);
    }
    for (int i = at - 1; hasLeft && i < samples.length; i += plane.stride) {
      sum += (int) (samples[i] >>> 48);
    }
    int count = 4 * plane.blocks * (hasLeft && hasAbove ? 2 : 1);
    return hasLeft || hasAbove ? (sum + count / 2) / count : 128;
  }
}
