package dev.rasterizer.io.image.webp;

import static dev.rasterizer.io.image.webp.SampleLanes.EACH;
import static dev.rasterizer.io.image.webp.Vp8Plane.STRIP;

/** Predicts a whole macroblock from the samples beside it (RFC 6386, 12.2). */
final class MacroblockPredictor {
  private MacroblockPredictor() {}

  static void predict(Vp8Plane plane, int mode, int macroblockX, int macroblockY) {
    long[] samples = plane.unfiltered;
    int first = plane.macroblockAt(macroblockX);
    int left = first - STRIP;
    int rows = 4 * plane.blocks;
    int mean =
        mode == MacroblockModes.DC ? mean(plane, first, macroblockX > 0, macroblockY > 0) : 0;
    long corner = samples[left - 1] >>> 48;
    for (int x = 0, at = first; x < plane.blocks; x++, at += STRIP) {
      long above = samples[at - 1];
      switch (mode) {
        case MacroblockModes.DC -> repeat(samples, at, rows, mean * EACH);
        case MacroblockModes.VERTICAL -> repeat(samples, at, rows, above);
        case MacroblockModes.HORIZONTAL -> addToLeft(samples, at, rows, left, 0);
        default -> addToLeft(samples, at, rows, left, above - corner * EACH);
      }
    }
  }

  private static void repeat(long[] samples, int at, int rows, long lanes) {
    repeatEight(samples, at, lanes);
    if (rows > 8) {
      repeatEight(samples, at + 8, lanes);
    }
  }

  /** A loop of fixed length is unrolled whole; a general one takes longer to set up than to run. */
  private static void repeatEight(long[] samples, int at, long lanes) {
    for (int y = 0; y < 8; y++) {
      samples[at + y] = lanes;
    }
  }

  /** Fills a strip with the samples to the left of the macroblock, plus a change. */
  private static void addToLeft(long[] samples, int at, int rows, int left, long change) {
    for (int y = 0; y < rows; y++) {
      samples[at + y] = SampleLanes.clamp((samples[left + y] >>> 48) * EACH + change);
    }
  }

  private static int mean(Vp8Plane plane, int at, boolean hasLeft, boolean hasAbove) {
    long[] samples = plane.unfiltered;
    long above = 0;
    long left = 0;
    for (int block = 0; block < plane.blocks; block++) {
      int beside = at - STRIP + 4 * block;
      above += samples[at + block * STRIP - 1];
      left += samples[beside] + samples[beside + 1] + samples[beside + 2] + samples[beside + 3];
    }
    int sum = (hasAbove ? SampleLanes.sum(above) : 0) + (hasLeft ? (int) (left >>> 48) : 0);
    int shift = (plane.blocks == 4 ? 4 : 3) + (hasLeft && hasAbove ? 1 : 0);
    return hasLeft || hasAbove ? (sum + (1 << (shift - 1))) >> shift : 128;
  }
}
