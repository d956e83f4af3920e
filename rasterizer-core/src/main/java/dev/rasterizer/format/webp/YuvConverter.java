package dev.rasterizer.format.webp;

import static dev.rasterizer.format.webp.SampleLanes.BYTES;
import static dev.rasterizer.format.webp.SampleLanes.EACH;
import static dev.rasterizer.format.webp.SampleLanes.window;

import dev.rasterizer.image.DeclaredSize;

/**
 * Turns filtered samples into pixels. Chroma is interpolated with weights of 3:1 along each axis,
 * and the BT.601 matrix has libwebp's precision: each product is cut to 1/64 of a level.
 */
final class YuvConverter {
  /** Red, green and blue are summed side by side in one number, in fields of this many bits. */
  private static final int FIELD_BITS = 20;

  private static final long EACH_FIELD = 1 | (1L << FIELD_BITS) | (1L << (2 * FIELD_BITS));
  private static final long BEYOND_RANGE = ~(0x3fff * EACH_FIELD);
  private static final int OPAQUE = 0xff000000;

  private static final long[] FROM_Y = new long[256];
  private static final long[] FROM_U = new long[256];
  private static final long[] FROM_V = new long[256];

  static {
    for (int i = 0; i < 256; i++) {
      FROM_Y[i] = ((i * 19_077) >> 8) * EACH_FIELD + fields(-14_234, 8_708, -17_685);
      FROM_U[i] = fields(0, -((i * 6_419) >> 8), (i * 33_050) >> 8);
      FROM_V[i] = fields((i * 26_149) >> 8, -((i * 13_320) >> 8), 0);
    }
  }

  private final int width;
  private final int chromaWidth;
  private final int lastChromaRow;
  private final int[] argb;
  private final boolean hasAlpha;

  /** A row of chroma at full width, with eight samples in the bytes of each element. */
  private final long[] blues;

  private final long[] reds;
  private final int[] row;

  /** If {@code hasAlpha}, each element of {@code argb} starts as its pixel's alpha. */
  YuvConverter(DeclaredSize size, int[] argb, boolean hasAlpha) {
    this.width = size.width();
    this.chromaWidth = (width + 1) / 2;
    this.lastChromaRow = (size.height() - 1) / 2;
    this.argb = argb;
    this.hasAlpha = hasAlpha;
    blues = new long[(width + 7) / 8];
    reds = new long[blues.length];
    row = new int[8 * blues.length];
  }

  void convertRow(int y, Vp8Plane luma, Vp8Plane blue, Vp8Plane red) {
    int near = blue.filteredRow(y / 2);
    int far = blue.filteredRow(Math.max(0, Math.min(lastChromaRow, y / 2 + 2 * (y & 1) - 1)));
    upsample(blue.filtered, near, far, blues);
    upsample(red.filtered, near, far, reds);
    convert(luma.filtered, luma.filteredRow(y));
    if (hasAlpha) {
      joinAlpha(y * width);
    } else {
      System.arraycopy(row, 0, argb, y * width, width);
    }
  }

  private void upsample(long[] samples, int near, int far, long[] wide) {
    long current = 3 * samples[near] + samples[far];
    long before = current << 48;
    int last = wide.length - 1;
    for (int i = 0; i < last; i++) {
      long after = 3 * samples[near + i + 1] + samples[far + i + 1];
      wide[i] = widen(current, window(before, current, 3), window(current, after, 1));
      before = current;
      current = after;
    }
    // The last sample in the picture is its own right neighbour.
    long inside = (1L << (16 * ((chromaWidth - 1) & 3))) - 1;
    long right = SampleLanes.select(inside, current >>> 16, current);
    wide[last] = widen(current, window(before, current, 3), right);
  }

  private static long widen(long middle, long left, long right) {
    long weighted = 3 * middle + 8 * EACH;
    return (((weighted + left) >>> 4) & BYTES) | (((weighted + right) << 4) & ~BYTES);
  }

  private void convert(long[] lumas, int at) {
    for (int i = 0; i < blues.length; i++) {
      convertFour(lumas[at + 2 * i], (int) blues[i], (int) reds[i], 8 * i);
      convertFour(lumas[at + 2 * i + 1], (int) (blues[i] >> 32), (int) (reds[i] >> 32), 8 * i + 4);
    }
  }

  private void convertFour(long y, int u, int v, int x) {
    long first = sum((int) y, u, v);
    long second = sum((int) y >> 16, u >> 8, v >> 8);
    long third = sum((int) (y >> 32), u >> 16, v >> 16);
    long fourth = sum((int) (y >> 48), u >> 24, v >> 24);
    if (((first | second | third | fourth) & BEYOND_RANGE) != 0) {
      first = clamp(first);
      second = clamp(second);
      third = clamp(third);
      fourth = clamp(fourth);
    }
    int[] pixels = row;
    pixels[x] = OPAQUE | pack(first);
    pixels[x + 1] = OPAQUE | pack(second);
    pixels[x + 2] = OPAQUE | pack(third);
    pixels[x + 3] = OPAQUE | pack(fourth);
  }

  private void joinAlpha(int at) {
    for (int x = 0; x < width; x++) {
      argb[at + x] = (argb[at + x] << 24) | (row[x] & ~OPAQUE);
    }
  }

  private static long sum(int y, int u, int v) {
    return FROM_Y[y & 0xff] + FROM_U[u & 0xff] + FROM_V[v & 0xff];
  }

  private static int pack(long rgb) {
    return (int) (((rgb >> 30) & 0xff0000) | ((rgb >> 18) & 0xff00) | ((rgb >> 6) & 0xff));
  }

  /** Brings the low 14 bits of each field to all zeros if it is negative, or all ones if too large. */
  private static long clamp(long rgb) {
    long biased = rgb + 0x10000 * EACH_FIELD;
    long positive = biased & maskOf(biased);
    return positive | maskOf(positive + 0xc000 * EACH_FIELD);
  }

  private static long maskOf(long biased) {
    long signs = biased & (0x10000 * EACH_FIELD);
    return signs - (signs >> 16);
  }

  private static long fields(long red, long green, long blue) {
    return (red << (2 * FIELD_BITS)) + (green << FIELD_BITS) + blue;
  }
}
