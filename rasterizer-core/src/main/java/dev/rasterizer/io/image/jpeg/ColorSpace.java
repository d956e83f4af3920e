package dev.rasterizer.io.image.jpeg;

import static dev.rasterizer.io.image.jpeg.InverseDct.clamp;

/** What a file's components mean. Inks are stored inverted, as Adobe's programs write them. */
enum ColorSpace {
  GREY,
  RGB,
  YCBCR,
  CMYK,
  YCCK;

  private static final int OPAQUE = 0xff000000;
  private static final int HALF = 1 << 15;

  /** Turns one row of each component into {@code width} pixels of {@code argb}. */
  void convert(int[][] rows, int[] argb, int at, int width) {
    switch (this) {
      case GREY -> pack(new int[][] {rows[0], rows[0], rows[0]}, argb, at, width);
      case RGB, CMYK -> pack(rows, argb, at, width);
      case YCBCR, YCCK -> packYcbcr(rows, argb, at, width);
    }
    if (this == CMYK || this == YCCK) {
      int flip = this == YCCK ? 0xffffff : 0;
      for (int x = 0; x < width; x++) {
        argb[at + x] = darken(argb[at + x] ^ flip, rows[3][x]);
      }
    }
  }

  private static void pack(int[][] rows, int[] argb, int at, int width) {
    for (int x = 0; x < width; x++) {
      argb[at + x] = pixel(rows[0][x], rows[1][x], rows[2][x]);
    }
  }

  /** JFIF's matrix, times 2^16. */
  private static void packYcbcr(int[][] rows, int[] argb, int at, int width) {
    int[] lumas = rows[0];
    int[] blues = rows[1];
    int[] reds = rows[2];
    for (int x = 0; x < width; x++) {
      int luma = (lumas[x] << 16) + HALF;
      int cb = blues[x] - 128;
      int cr = reds[x] - 128;
      argb[at + x] =
          pixel(
              clamp((luma + 91_881 * cr) >> 16),
              clamp((luma - 22_554 * cb - 46_802 * cr) >> 16),
              clamp((luma + 116_130 * cb) >> 16));
    }
  }

  private static int darken(int rgb, int light) {
    return pixel(
        (((rgb >> 16) & 0xff) * light + 127) / 255,
        (((rgb >> 8) & 0xff) * light + 127) / 255,
        ((rgb & 0xff) * light + 127) / 255);
  }

  private static int pixel(int red, int green, int blue) {
    return OPAQUE | (red << 16) | (green << 8) | blue;
  }
}
