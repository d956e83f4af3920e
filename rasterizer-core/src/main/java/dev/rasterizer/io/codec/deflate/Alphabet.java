package dev.rasterizer.io.codec.deflate;

/**
 * Deflate's symbols. A match's length and distance are each sent as a symbol, which gives the
 * leading bits, and then the remaining bits as they are.
 */
final class Alphabet {
  static final int END_OF_BLOCK = 256;
  static final int LITERALS_AND_LENGTHS = 286;
  static final int DISTANCES = 30;
  static final int SHORTEST = 3;
  static final int LONGEST = 258;

  private Alphabet() {}

  /** Returns how much of a match to send first, so that what is left can be sent too. */
  static int firstPiece(int length) {
    if (length <= LONGEST) {
      return length;
    }
    return Math.min(LONGEST, length - SHORTEST);
  }

  static int lengthExtraBits(int length) {
    return length == LONGEST ? 0 : 29 - Integer.numberOfLeadingZeros((length - SHORTEST) | 4);
  }

  static int lengthSymbol(int length) {
    int extra = lengthExtraBits(length);
    return length == LONGEST ? 285 : 257 + 4 * extra + ((length - SHORTEST) >> extra);
  }

  static int distanceExtraBits(int distance) {
    return 30 - Integer.numberOfLeadingZeros((distance - 1) | 2);
  }

  static int distanceSymbol(int distance) {
    int extra = distanceExtraBits(distance);
    return 2 * extra + ((distance - 1) >> extra);
  }
}
