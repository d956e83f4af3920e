package dev.rasterizer.render.raster;

/**
 * Finds which samples of a small block of pixels a triangle covers, by Pineda's edge functions
 * (1988), without branching on the result.
 *
 * <p>A long holds an edge's function at four rows of samples in one column of pixels, in 16 bits
 * each. Samples lie whole row pitches apart, in x as well as in y, so the function can be divided
 * by the pitch, rounding down, without changing any sign. The result is at most 5 × 256 × 20, which
 * fits, provided that the triangle's bounds hold no sample outside the block.
 */
final class BlockCoverage {
  /** With more samples than this in a pixel, the pattern would differ from one long to the next. */
  static final int MOST_SAMPLES = 4;

  static final int COLUMNS = 4;

  /** Rows of samples. */
  static final int ROWS = 16;

  private static final long ONES = 0x0001_0001_0001_0001L;
  private static final long SIGNS = 0x8000_8000_8000_8000L;
  private static final long ROW_NUMBERS = 0x0003_0002_0001_0000L;

  private final int pitchBits;

  /** For four rows, in pitches: a pixel's width, and its sample's distance from the leftmost. */
  private final long widths;

  private final long staggers;

  BlockCoverage(SamplePattern pattern) {
    long packed = 0;
    for (int row = 0; row < 4; row++) {
      long stagger = (long) pattern.offsets[row % pattern.count] - pattern.leastOffset;
      packed |= (stagger >> pattern.rowBits) << (16 * row);
    }
    pitchBits = pattern.rowBits;
    widths = ONES * pattern.count;
    staggers = packed;
  }

  /**
   * Returns a bit for each sample in a clockwise triangle; see {@link #column} and {@link #row}.
   * Each corner is x + 65,536 y, in sub-pixels from the block's leftmost and topmost samples.
   *
   * @param lastRow rows are tested four at a time, up to the four that hold this one
   */
  long cover(int a, int b, int c, int lastRow) {
    long edgeA = edge(a, b);
    long edgeB = edge(b, c);
    long edgeC = edge(c, a);
    long leftA = y(b - a) * widths;
    long leftB = y(c - b) * widths;
    long bits = fourRows(edgeA, edgeB, edgeC, leftA, leftB);
    // This is not a counted loop on purpose: the JIT's set-up for one costs more than these few
    // iterations.
    for (int rest = (1 << (lastRow >> 2)) >> 1, row = 4; rest != 0; rest >>= 1, row += 4) {
      edgeA += x(b - a) * (4 * ONES);
      edgeB += x(c - b) * (4 * ONES);
      edgeC += x(a - c) * (4 * ONES);
      bits |= fourRows(edgeA, edgeB, edgeC, leftA, leftB) >>> row;
    }
    return bits;
  }

  /**
   * Returns an edge function in the first column, biased so that each sign bit is set inside the
   * edge.
   */
  private long edge(int from, int to) {
    int run = x(to - from);
    int rise = y(to - from);
    // The top-left rule: subtract one unless this is a top or a left edge.
    int atOrigin = x(from) * y(to) - x(to) * y(from) + (~((rise << 16) - run) >> 31);
    return SIGNS + (atOrigin >> pitchBits) * ONES + run * ROW_NUMBERS - rise * staggers;
  }

  /** The three edges' steps sum to zero, so the third need not be passed. */
  private static long fourRows(long a, long b, long c, long leftA, long leftB) {
    long leftC = -leftA - leftB;
    long bits = a & b & c & SIGNS;
    for (int column = 1; column < COLUMNS; column++) {
      a -= leftA;
      b -= leftB;
      c -= leftC;
      bits |= (a & b & c & SIGNS) >>> column;
    }
    return bits;
  }

  static int x(int point) {
    return (short) point;
  }

  static int y(int point) {
    return (point + 0x8000) >> 16;
  }

  /** Returns the column in the block that a bit stands for. */
  static int column(int bit) {
    return ~bit & 3;
  }

  static int row(int bit) {
    return (~bit & 12) + (bit >> 4);
  }
}
