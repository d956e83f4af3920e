package dev.rasterizer.io.image.jpeg;

/**
 * Turns a block's coefficients into samples, by Loeffler, Ligtenberg and Moschytz's factorisation
 * with 13-bit constants. That is the arithmetic of libjpeg's default, so the samples agree with it.
 */
final class InverseDct {
  private static final int FRACTION_BITS = 13;

  /** Precision kept between the two passes. */
  private static final int SPARE_BITS = 2;

  /** Where each coefficient of the zigzag lies in the block. */
  private static final int[] PLACES = zigzag();

  private final int[] work = new int[64];

  /** Transforms all of a progressive component's blocks, and lets its coefficients go. */
  void transformAll(JpegComponent component) {
    for (int block = 0; block < component.blocksAcross * component.blocksDown; block++) {
      int across = component.blocksAcross;
      transform(component.coefficients, 64 * block, component, block % across, block / across);
    }
    component.coefficients = new short[0];
  }

  void transform(short[] coefficients, int at, JpegComponent target, int blockX, int blockY) {
    dequantize(coefficients, at, target.quantizer);
    for (int column = 0; column < 8; column++) {
      transformLine(work, column, 8, FRACTION_BITS - SPARE_BITS);
    }
    for (int row = 0; row < 8; row++) {
      transformLine(work, 8 * row, 1, FRACTION_BITS + SPARE_BITS + 3);
      storeRow(8 * row, target.samples, (8 * blockY + row) * target.stride() + 8 * blockX);
    }
  }

  /** Brings a value into 0..255 without a branch. */
  static int clamp(int value) {
    return ((value & ~(value >> 31)) | ((255 - value) >> 31)) & 0xff;
  }

  private void dequantize(short[] coefficients, int at, int[] quantizer) {
    for (int k = 0; k < 64; k++) {
      work[PLACES[k]] = coefficients[at + k] * quantizer[k];
    }
  }

  private void storeRow(int from, byte[] samples, int at) {
    for (int x = 0; x < 8; x++) {
      samples[at + x] = (byte) clamp(work[from + x] + 128);
    }
  }

  /** Transforms eight values in place. Each factor is a sum of √2·cos(kπ/16) terms, times 2^13. */
  private static void transformLine(int[] v, int at, int step, int shift) {
    int f1 = v[at + step];
    int f2 = v[at + 2 * step];
    int f3 = v[at + 3 * step];
    int f5 = v[at + 5 * step];
    int f6 = v[at + 6 * step];
    int f7 = v[at + 7 * step];
    int half = 1 << (shift - 1);
    int sum = ((v[at] + v[at + 4 * step]) << FRACTION_BITS) + half;
    int difference = ((v[at] - v[at + 4 * step]) << FRACTION_BITS) + half;
    int outer = 10703 * f2 + 4433 * f6;
    int inner = 4433 * f2 - 10704 * f6;

    int all = 9633 * (f1 + f3 + f5 + f7);
    int pair17 = -7373 * (f1 + f7);
    int pair35 = -20995 * (f3 + f5);
    int pair37 = all - 16069 * (f3 + f7);
    int pair15 = all - 3196 * (f1 + f5);
    int odd0 = 12299 * f1 + pair17 + pair15;
    int odd1 = 25172 * f3 + pair35 + pair37;
    int odd2 = 16819 * f5 + pair35 + pair15;
    int odd3 = 2446 * f7 + pair17 + pair37;

    v[at] = (sum + outer + odd0) >> shift;
    v[at + step] = (difference + inner + odd1) >> shift;
    v[at + 2 * step] = (difference - inner + odd2) >> shift;
    v[at + 3 * step] = (sum - outer + odd3) >> shift;
    v[at + 4 * step] = (sum - outer - odd3) >> shift;
    v[at + 5 * step] = (difference - inner - odd2) >> shift;
    v[at + 6 * step] = (difference + inner - odd1) >> shift;
    v[at + 7 * step] = (sum + outer - odd0) >> shift;
  }

  private static int[] zigzag() {
    int[] places = new int[64];
    int k = 0;
    for (int diagonal = 0; diagonal < 15; diagonal++) {
      for (int i = Math.max(0, diagonal - 7); i <= Math.min(7, diagonal); i++) {
        int row = diagonal % 2 == 0 ? diagonal - i : i;
        places[k++] = 8 * row + diagonal - row;
      }
    }
    return places;
  }
}
