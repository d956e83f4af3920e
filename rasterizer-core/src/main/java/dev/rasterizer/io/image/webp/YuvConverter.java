package dev.rasterizer.io.image.webp;

import static dev.rasterizer.io.image.webp.SampleLanes.BYTES;
import static dev.rasterizer.io.image.webp.SampleLanes.EACH;
import static dev.rasterizer.io.image.webp.SampleLanes.EVEN_LANES;
import static dev.rasterizer.io.image.webp.Vp8Plane.STRIP;

import dev.rasterizer.model.image.DeclaredSize;

/**
 * Turns filtered samples into pixels. The BT.601 matrix has libwebp's precision: each product is
 * cut to 1/64 of a level. Rows are held as {@link ChromaUpsampler} gives them, and each step is a
 * short loop of its own, which the compiler can vectorize.
 */
final class YuvConverter {
  private static final int OPAQUE = 0xff000000;

  /** Keeps the sum for green above zero. */
  private static final int GREEN_BIAS = 20_000;

  private final int width;
  private final Vp8Plane luma;
  private final ChromaUpsampler blue;
  private final ChromaUpsampler red;
  private final int[] argb;
  private final boolean hasAlpha;

  /** The groups of eight pixels in a row, and so the index of the first odd pixels. */
  private final int groups;

  private final long[] lumas;
  private final long[] greens;

  /** These two hold U and V until they are converted. */
  private final long[] blues;

  private final long[] reds;
  private final int[] row;

  /**
   * The planes are Y, U and V. If {@code hasAlpha}, each element of {@code argb} starts as its
   * pixel's alpha.
   */
  YuvConverter(DeclaredSize size, int[] argb, boolean hasAlpha, Vp8Plane... planes) {
    this.width = size.width();
    this.luma = planes[0];
    this.blue = new ChromaUpsampler(planes[1], size);
    this.red = new ChromaUpsampler(planes[2], size);
    this.argb = argb;
    this.hasAlpha = hasAlpha;
    groups = (width + 7) / 8;
    lumas = new long[2 * groups];
    greens = new long[2 * groups];
    blues = new long[2 * groups];
    reds = new long[2 * groups];
    row = new int[8 * groups];
  }

  /** Rows must be converted in order. */
  void convertRow(int y) {
    blue.upsampleRow(y, blues);
    red.upsampleRow(y, reds);
    separate(luma.filtered, luma.filteredRow(y));
    scaleLuma(lumas);
    sumGreen(lumas, blues, reds, greens);
    addChroma(lumas, reds, 26_149);
    addChroma(lumas, blues, 33_050);
    toLevels(reds, 14_234);
    toLevels(greens, GREEN_BIAS - 8_708);
    toLevels(blues, 17_685);
    for (int i = 0; i < groups; i++) {
      pack(i, 8 * i);
      pack(groups + i, 8 * i + 1);
    }
    if (hasAlpha) {
      joinAlpha(y * width);
    } else {
      System.arraycopy(row, 0, argb, y * width, width);
    }
  }

  private void separate(long[] samples, int at) {
    for (int i = 0; i < groups; i++) {
      long left = samples[at + 2 * i * STRIP];
      long right = samples[at + (2 * i + 1) * STRIP];
      long first = (left & 0xffff_ffffL) | (right << 32); // Pixels 0, 1, 4 and 5.
      long second = (left >>> 32) | (right & ~0xffff_ffffL);
      long swap = ((first >>> 16) ^ second) & EVEN_LANES;
      lumas[i] = first ^ (swap << 16);
      lumas[groups + i] = second ^ swap;
    }
  }

  private static void scaleLuma(long[] lumas) {
    for (int i = 0; i < lumas.length; i++) {
      lumas[i] = times(lumas[i], 19_077);
    }
  }

  private static void sumGreen(long[] lumas, long[] us, long[] vs, long[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = lumas[i] + GREEN_BIAS * EACH - times(us[i], 6_419) - times(vs[i], 13_320);
    }
  }

  private static void addChroma(long[] lumas, long[] chromas, long factor) {
    for (int i = 0; i < chromas.length; i++) {
      chromas[i] = lumas[i] + times(chromas[i], factor);
    }
  }

  /** Multiplies by a factor in 256ths, one byte of it at a time so that no lane overflows. */
  private static long times(long lanes, long factor) {
    return lanes * (factor >> 8) + (((lanes * (factor & 0xff)) >>> 8) & BYTES);
  }

  /** Turns sums in 64ths into levels. The sum {@code black} becomes 0. */
  private static void toLevels(long[] sums, int black) {
    long rounding = (-black & 63) * EACH;
    long offset = ((black + 63) >> 6) * EACH;
    for (int i = 0; i < sums.length; i++) {
      sums[i] = SampleLanes.clampEach((((sums[i] + rounding) >>> 6) & (0x3ff * EACH)) - offset);
    }
  }

  /** Writes four pixels, at every other place from {@code x} on. */
  private void pack(int i, int x) {
    long low = (greens[i] << 8) | blues[i];
    long high = reds[i] | ~BYTES;
    long swap = ((low >>> 16) ^ high) & EVEN_LANES;
    low ^= swap << 16;
    high ^= swap;
    row[x] = (int) low;
    row[x + 6] = (int) (high >>> 32);
    row[x + 2] = (int) high;
    row[x + 4] = (int) (low >>> 32);
  }

  private void joinAlpha(int at) {
    for (int x = 0; x < width; x++) {
      argb[at + x] = (argb[at + x] << 24) | (row[x] & ~OPAQUE);
    }
  }
}
