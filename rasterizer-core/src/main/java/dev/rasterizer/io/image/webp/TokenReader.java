package dev.rasterizer.io.image.webp;

import java.util.Arrays;

/** Reads each macroblock's coefficients into {@link Vp8Residue} (RFC 6386, section 13). */
final class TokenReader {
  private static final int LUMA_AFTER_Y2 = 0;
  private static final int Y2 = 1;
  private static final int CHROMA = 2;
  private static final int WHOLE_LUMA = 3;

  private static final int CONTEXT_BYTES = 11;
  private static final int BAND_BYTES = 3 * CONTEXT_BYTES;

  /** The positions in a block, and one more that is looked at but never used. */
  private static final int POSITIONS = 17;

  private static final int[] BANDS = {0, 1, 2, 3, 6, 4, 5, 6, 6, 6, 6, 6, 6, 6, 6, 7, 0};
  private static final int[] ZIGZAG = {0, 1, 4, 8, 5, 2, 3, 6, 9, 12, 13, 10, 7, 11, 14, 15};

  /** The probabilities of the extra bits in each category of large values, and its least value. */
  private static final int[][] EXTRA_BITS = {
    {159},
    {165, 145},
    {173, 148, 140},
    {176, 155, 140, 135},
    {180, 157, 141, 134, 130},
    {254, 254, 243, 230, 196, 177, 153, 140, 133, 130, 129}
  };

  private static final int[] CATEGORY_BASES = {5, 7, 11, 19, 35, 67};

  /** A macroblock's side has a flag for each of 4 luma, 2 + 2 chroma and 1 Y2 block. */
  private static final int FLAGS = 9;

  private static final int Y2_FLAG = 8;

  private final Vp8Residue residue;

  /** For each block type, the probabilities by position rather than by band. */
  private final byte[][] probabilities = new byte[4][POSITIONS * BAND_BYTES];

  /** 1 where the nearest block had any token, which chooses the first context of the next. */
  private final byte[] above;

  private final byte[] left = new byte[FLAGS];
  private int aboveAt;
  private BoolDecoder in;

  TokenReader(Vp8Header header, Vp8Residue residue) {
    this.residue = residue;
    this.above = new byte[FLAGS * header.macroblocksAcross];
    this.in = header.tokens[0];
    for (int type = 0; type < probabilities.length; type++) {
      for (int i = 0; i < POSITIONS; i++) {
        int from = (8 * type + BANDS[i]) * BAND_BYTES;
        System.arraycopy(
            header.tokenProbabilities, from, probabilities[type], i * BAND_BYTES, BAND_BYTES);
      }
    }
  }

  void startRow(BoolDecoder partition) {
    in = partition;
    Arrays.fill(left, (byte) 0);
  }

  void read(int macroblockX, MacroblockModes modes, Vp8Segment segment) {
    aboveAt = FLAGS * macroblockX;
    residue.start();
    if (modes.skipsTokens) {
      for (int i = modes.isSplit ? Y2_FLAG - 1 : Y2_FLAG; i >= 0; i--) {
        above[aboveAt + i] = 0;
        left[i] = 0;
      }
      return;
    }
    if (!modes.isSplit) {
      readBlocks(Y2, Y2_FLAG, 1, Vp8Residue.Y2, segment.y2Steps);
      residue.spreadY2();
    }
    readBlocks(modes.isSplit ? WHOLE_LUMA : LUMA_AFTER_Y2, 0, 4, 0, segment.lumaSteps);
    readBlocks(CHROMA, 4, 2, Vp8Residue.FIRST_U, segment.chromaSteps);
    readBlocks(CHROMA, 6, 2, Vp8Residue.FIRST_V, segment.chromaSteps);
  }

  /** Reads a square of blocks with {@code side} along each side. */
  private void readBlocks(int type, int firstFlag, int side, int firstBlock, int[] steps) {
    byte[] odds = probabilities[type];
    int first = type == LUMA_AFTER_Y2 ? 1 : 0;
    int block = firstBlock;
    for (int y = firstFlag; y < firstFlag + side; y++) {
      byte flag = left[y];
      for (int x = aboveAt + firstFlag; x < aboveAt + firstFlag + side; x++, block++) {
        int at = first * BAND_BYTES + (flag + above[x]) * CONTEXT_BYTES;
        flag = 0;
        if (in.bool(odds[at])) {
          residue.mark(block, readTokens(odds, at, first, 16 * block, steps));
          flag = 1;
        }
        above[x] = flag;
      }
      left[y] = flag;
    }
  }

  /** Reads a block that is known not to be empty, and returns the position after its last token. */
  private int readTokens(byte[] odds, int firstAt, int first, int blockAt, int[] steps) {
    BoolDecoder in = this.in;
    int at = firstAt;
    for (int i = first; i < 16; ) {
      if (!in.bool(odds[at + 1])) {
        at = ++i * BAND_BYTES; // A block cannot end straight after a zero.
        continue;
      }
      int magnitude = in.bool(odds[at + 2]) ? readLarge(odds, at) : 1;
      int value = in.signed(magnitude);
      residue.coefficients[blockAt + ZIGZAG[i]] = (short) (value * steps[Math.min(i, 1)]);
      at = ++i * BAND_BYTES + Math.min(magnitude, 2) * CONTEXT_BYTES;
      if (i < 16 && !in.bool(odds[at])) {
        return i;
      }
    }
    return 16;
  }

  private int readLarge(byte[] odds, int at) {
    if (!in.bool(odds[at + 3])) {
      return in.bool(odds[at + 4]) ? 3 + in.bit(odds[at + 5] & 0xff) : 2;
    }
    int pair = in.bool(odds[at + 6]) ? 1 + in.bit(odds[at + 8] & 0xff) : 0;
    int category = 2 * pair + in.bit(odds[at + (pair == 0 ? 7 : 8 + pair)] & 0xff);
    int extra = 0;
    for (int probability : EXTRA_BITS[category]) {
      extra = 2 * extra + in.bit(probability);
    }
    return CATEGORY_BASES[category] + extra;
  }
}
