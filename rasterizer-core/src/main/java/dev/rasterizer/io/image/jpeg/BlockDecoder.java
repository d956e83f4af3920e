package dev.rasterizer.io.image.jpeg;

/** Decodes one component's share of a scan, block by block, into coefficients in zigzag order. */
final class BlockDecoder {
  private static final int SIXTEEN_ZEROS = 15;

  private final JpegInput in;
  private final Band band;
  private final HuffmanTable dcCodes;
  private final HuffmanTable acCodes;
  private int previousDc;

  /** How many more blocks have no new coefficient in this band. */
  private int emptyBlocks;

  /**
   * The coefficients that a scan carries, and which of their bits.
   *
   * @param refines whether earlier scans gave the higher bits
   * @param shift the number of low bits left for later scans
   */
  record Band(int first, int last, boolean refines, int shift) {
    static final Band WHOLE = new Band(0, 63, false, 0);
  }

  BlockDecoder(JpegInput in, Band band, HuffmanTable dcCodes, HuffmanTable acCodes) {
    this.in = in;
    this.band = band;
    this.dcCodes = dcCodes;
    this.acCodes = acCodes;
  }

  void restart() {
    previousDc = 0;
    emptyBlocks = 0;
  }

  /** Decodes a block into the 64 coefficients that start at {@code at}. */
  void decode(short[] block, int at) {
    if (band.first() == 0) {
      decodeDc(block, at);
    }
    if (band.last() == 0) {
      return;
    }
    if (band.refines()) {
      refineAc(block, at);
    } else if (emptyBlocks > 0) {
      emptyBlocks--;
    } else {
      decodeAc(block, at);
    }
  }

  private void decodeDc(short[] block, int at) {
    if (band.refines()) {
      block[at] |= (short) (in.bits(1) << band.shift());
    } else {
      previousDc += in.signedBits(dcCodes.decode(in) & 15);
      block[at] = (short) (previousDc << band.shift());
    }
  }

  private void decodeAc(short[] block, int at) {
    for (int k = Math.max(1, band.first()); k <= band.last(); k++) {
      int symbol = acCodes.decode(in);
      int zeros = symbol >> 4;
      int size = symbol & 15;
      if (size == 0 && zeros != SIXTEEN_ZEROS) {
        emptyBlocks = band.first() == 0 ? 0 : (1 << zeros) + in.bits(zeros) - 1;
        return;
      }
      k += zeros;
      if (size != 0) {
        block[at + inBlock(k)] = (short) (in.signedBits(size) << band.shift());
      }
    }
  }

  /** Each symbol places one new coefficient, and those already known that it passes get a bit. */
  private void refineAc(short[] block, int at) {
    int k = band.first();
    while (emptyBlocks == 0 && k <= band.last()) {
      int symbol = acCodes.decode(in);
      int zeros = symbol >> 4;
      if ((symbol & 15) != 0) {
        int value = (2 * in.bits(1) - 1) << band.shift();
        k = refineUpToZero(block, at, k, zeros);
        block[at + inBlock(k++)] = (short) value;
      } else if (zeros == SIXTEEN_ZEROS) {
        k = refineUpToZero(block, at, k, zeros) + 1;
      } else {
        emptyBlocks = (1 << zeros) + in.bits(zeros);
      }
    }
    if (emptyBlocks > 0) {
      refineUpToZero(block, at, k, 64);
      emptyBlocks--;
    }
  }

  /** Refines known coefficients while passing {@code zeros} zeros, and stops on the next zero. */
  private int refineUpToZero(short[] block, int at, int from, int zeros) {
    int left = zeros;
    int k = from;
    for (; k <= band.last(); k++) {
      int value = block[at + k];
      if (value != 0) {
        block[at + k] = (short) (value + ((Integer.signum(value) * in.bits(1)) << band.shift()));
      } else if (left-- == 0) {
        break;
      }
    }
    return k;
  }

  /** A run of zeros that overshoots the block ends on its last coefficient, as in libjpeg. */
  private static int inBlock(int k) {
    return Math.min(k, 63);
  }
}
