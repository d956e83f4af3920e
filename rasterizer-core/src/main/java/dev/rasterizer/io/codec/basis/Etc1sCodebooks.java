package dev.rasterizer.io.codec.basis;

/** KTX 2.0, BasisLZ appendix, "ETC1S Endpoint Codebooks" and "ETC1S Selector Codebooks". */
final class Etc1sCodebooks {
  /** ETC1's small and large modifier for each intensity table. */
  private static final int[][] MODIFIERS = {
    {2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}
  };

  private Etc1sCodebooks() {}

  /** Returns the four opaque colours of each endpoint, darkest first. */
  static int[] readPalettes(BasisBits bits, int count) {
    BasisHuffman afterLow = BasisHuffman.read(bits);
    BasisHuffman afterMiddle = BasisHuffman.read(bits);
    BasisHuffman afterHigh = BasisHuffman.read(bits);
    BasisHuffman intensities = BasisHuffman.read(bits);
    boolean grey = bits.read(1) == 1;
    int[] palettes = new int[4 * count];
    int[] base = {16, 16, 16};
    int intensity = 0;
    for (int endpoint = 0; endpoint < count; endpoint++) {
      intensity = (intensity + intensities.decode(bits)) & 7;
      for (int channel = 0; channel < 3; channel++) {
        int last = base[channel];
        BasisHuffman deltas = last < 10 ? afterLow : last < 22 ? afterMiddle : afterHigh;
        base[channel] = grey && channel > 0 ? base[0] : (last + deltas.decode(bits)) & 31;
      }
      int[] modifiers = MODIFIERS[intensity];
      palettes[4 * endpoint] = modified(base, -modifiers[1]);
      palettes[4 * endpoint + 1] = modified(base, -modifiers[0]);
      palettes[4 * endpoint + 2] = modified(base, modifiers[0]);
      palettes[4 * endpoint + 3] = modified(base, modifiers[1]);
    }
    return palettes;
  }

  /** Returns each selector as two bits for each pixel, with the top left one lowest. */
  static int[] readSelectors(BasisBits bits, int count) {
    if (bits.read(2) != 0) {
      throw bits.damaged("it asks for a global codebook, which KTX2 does not allow");
    }
    BasisHuffman changes = bits.read(1) == 1 ? null : BasisHuffman.read(bits);
    int[] selectors = new int[count];
    for (int i = 0; i < count; i++) {
      for (int shift = 0; shift < 32; shift += 8) {
        int row =
            changes == null || i == 0
                ? bits.read(8)
                : changes.decode(bits) ^ (selectors[i - 1] >> shift);
        selectors[i] |= (row & 0xFF) << shift;
      }
    }
    return selectors;
  }

  private static int modified(int[] fiveBitColor, int modifier) {
    int argb = 0xFF;
    for (int value : fiveBitColor) {
      argb = argb << 8 | Math.max(0, Math.min(255, (value << 3 | value >> 2) + modifier));
    }
    return argb;
  }
}
