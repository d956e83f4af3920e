package dev.rasterizer.render.texture;

/** The level of detail of each fragment in a batch. */
final class LevelOfDetail {
  /** The value of {@link #shared} when the fragments' levels differ. */
  static final int MIXED = -1;

  /** Levels of detail are fixed-point, with a float's number of fraction bits. */
  private static final int FRACTION_BITS = 23;

  private static final int ONE = 1 << FRACTION_BITS;

  /** The finer of the two levels that all fragments read, or {@link #MIXED}. */
  int shared;

  /** Whether any fragment lies between two levels. */
  boolean between;

  private final int[] detail;

  LevelOfDetail(int capacity) {
    detail = new int[capacity];
  }

  /**
   * Chooses levels for pixels whose squared size is given in full-size texels. Read as a
   * fixed-point number, a float's bits give its base-2 logarithm to within 0.09 (Mitchell's
   * approximation).
   */
  void choose(int count, float[] sizeSquared, MipChain chain) {
    for (int i = 0; i < count; i++) {
      detail[i] = Float.floatToRawIntBits(sizeSquared[i]);
    }
    halveLogarithms(count, (chain.levels - 1) << FRACTION_BITS);
    int differing = bitsThatDiffer(count);
    shared = differing < ONE ? of(0) : MIXED;
    between = ((differing | detail[0]) & (ONE - 1)) != 0;
  }

  /**
   * Halves the logarithms of the squared sizes. It clears the sign bit, which for NaN differs
   * between processors.
   */
  private void halveLogarithms(int count, int last) {
    for (int i = 0; i < count; i++) {
      detail[i] = Math.max(0, Math.min(last, ((detail[i] & Integer.MAX_VALUE) - 0x3f80_0000) >> 1));
    }
  }

  private int bitsThatDiffer(int count) {
    int first = detail[0];
    int differing = 0;
    for (int i = 0; i < count; i++) {
      differing |= detail[i] ^ first;
    }
    return differing;
  }

  /** Returns the finer of a fragment's two levels. */
  int of(int fragment) {
    return detail[fragment] >> FRACTION_BITS;
  }

  /** Moves the coarser level's share of each weight from {@code fine} to {@code coarse}. */
  void share(int count, float[] fine, float[] coarse) {
    for (int i = 0; i < count; i++) {
      float whole = fine[i];
      float share = (detail[i] & (ONE - 1)) * (1f / ONE) * whole;
      coarse[i] = share;
      fine[i] = whole - share;
    }
  }
}
