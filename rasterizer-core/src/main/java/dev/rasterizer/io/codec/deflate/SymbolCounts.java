package dev.rasterizer.io.codec.deflate;

/** How often a block will use each symbol. */
public final class SymbolCounts {
  private static final int FLOAT_FRACTION_BITS = 23;

  final int[] literalsAndLengths = new int[Alphabet.LITERALS_AND_LENGTHS];
  final int[] distances = new int[Alphabet.DISTANCES];
  private long extraBits;

  public SymbolCounts() {
    literalsAndLengths[Alphabet.END_OF_BLOCK] = 1;
  }

  /** Counts the top {@code count} bytes of a word, from 1 to 4. */
  public void addLiterals(int word, int count) {
    int[] counts = literalsAndLengths;
    counts[word >>> 24]++;
    if (count > 1) {
      counts[(word >> 16) & 0xff]++;
    }
    if (count > 2) {
      counts[(word >> 8) & 0xff]++;
    }
    if (count > 3) {
      counts[word & 0xff]++;
    }
  }

  /** Counts a repeat of 3 or more bytes from {@code distance} bytes back. */
  public void addMatch(int length, int distance) {
    for (int left = length; left > 0; ) {
      int piece = Alphabet.firstPiece(left);
      literalsAndLengths[Alphabet.lengthSymbol(piece)]++;
      distances[Alphabet.distanceSymbol(distance)]++;
      extraBits += Alphabet.lengthExtraBits(piece) + Alphabet.distanceExtraBits(distance);
      left -= piece;
    }
  }

  /** Returns roughly how many bits the symbols will take. */
  public long estimateBits() {
    return entropy(literalsAndLengths) + entropy(distances) + extraBits;
  }

  /** A float's bits are its logarithm to within 0.09, and are the same on every machine. */
  private static long entropy(int[] counts) {
    long total = 0;
    long weighted = 0;
    for (int count : counts) {
      total += count;
      weighted += (long) count * Float.floatToRawIntBits((float) count);
    }
    return (total * Float.floatToRawIntBits((float) total) - weighted) >> FLOAT_FRACTION_BITS;
  }
}
