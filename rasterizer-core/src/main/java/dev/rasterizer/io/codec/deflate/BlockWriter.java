package dev.rasterizer.io.codec.deflate;

import java.util.Arrays;

/** Writes one block, in codes made for it. Blocks end on a byte, so they can be joined. */
public final class BlockWriter {
  /** How far back a match may reach, in bytes. */
  public static final int WINDOW = 32_768;

  /** A longer match is sent in pieces of this many bytes, each with the distance again. */
  public static final int LONGEST_PIECE = Alphabet.LONGEST;

  private static final int MAX_CODE_BITS = 15;

  /** The bits that open a block which is not the last and brings its own codes. */
  private static final int DYNAMIC_BLOCK = 0b100;

  /** The order in which the code for code lengths is sent. */
  private static final int[] LENGTH_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  /** The code-length symbol for a run of 11 to 138 zeros. */
  private static final int ZEROS = 18;

  private static final int FEWEST_ZEROS = 11;
  private static final int MOST_ZEROS = 138;

  private final BitWriter out = new BitWriter();
  private final HuffmanCode literals;
  private final HuffmanCode distances;

  /** Starts a block that will hold just the symbols counted. */
  public BlockWriter(SymbolCounts counts) {
    literals = new HuffmanCode(counts.literalsAndLengths, MAX_CODE_BITS);
    distances = new HuffmanCode(counts.distances, MAX_CODE_BITS);
    out.put(DYNAMIC_BLOCK, 3);
    writeCodes();
  }

  /** Writes the top {@code count} bytes of a word, from 1 to 4. */
  public void putLiterals(int word, int count) {
    int[] codes = literals.codes;
    int[] lengths = literals.lengths;
    long bits = codes[word >>> 24];
    int used = lengths[word >>> 24];
    if (count > 1) {
      bits |= (long) codes[(word >> 16) & 0xff] << used;
      used += lengths[(word >> 16) & 0xff];
    }
    if (count > 2) {
      bits |= (long) codes[(word >> 8) & 0xff] << used;
      used += lengths[(word >> 8) & 0xff];
    }
    if (count > 3) {
      bits |= (long) codes[word & 0xff] << used;
      used += lengths[word & 0xff];
    }
    out.put(bits, used);
  }

  /** Writes a repeat of 3 or more bytes from {@code distance} bytes back. */
  public void putMatch(int length, int distance) {
    for (int left = length; left > 0; ) {
      int piece = Alphabet.firstPiece(left);
      put(literals, Alphabet.lengthSymbol(piece), piece - 3, Alphabet.lengthExtraBits(piece));
      put(
          distances,
          Alphabet.distanceSymbol(distance),
          distance - 1,
          Alphabet.distanceExtraBits(distance));
      left -= piece;
    }
  }

  /** Ends the block, adds an empty stored one to reach a whole byte, and returns both. */
  public byte[] finish() {
    literals.write(Alphabet.END_OF_BLOCK, out);
    out.put(0, 3);
    out.padToByte();
    out.put(0xffff0000L, 32);
    return out.takeBytes();
  }

  private void put(HuffmanCode code, int symbol, int value, int extraBits) {
    long extra = value & ((1 << extraBits) - 1);
    int length = code.lengths[symbol];
    out.put(code.codes[symbol] | (extra << length), length + extraBits);
  }

  private void writeCodes() {
    int first = literals.lengths.length;
    int[] lengths = Arrays.copyOf(literals.lengths, first + distances.lengths.length);
    System.arraycopy(distances.lengths, 0, lengths, first, distances.lengths.length);
    int[] counts = new int[LENGTH_ORDER.length];
    for (int i = 0, run; i < lengths.length; i += run) {
      run = runAt(lengths, i);
      counts[run > 1 ? ZEROS : lengths[i]]++;
    }
    HuffmanCode code = new HuffmanCode(counts, 7);
    out.put(first - 257, 5);
    out.put(distances.lengths.length - 1, 5);
    out.put(LENGTH_ORDER.length - 4, 4);
    for (int symbol : LENGTH_ORDER) {
      out.put(code.lengths[symbol], 3);
    }
    for (int i = 0, run; i < lengths.length; i += run) {
      run = runAt(lengths, i);
      if (run > 1) {
        put(code, ZEROS, run - FEWEST_ZEROS, 7);
      } else {
        code.write(lengths[i], out);
      }
    }
  }

  /** Returns how many lengths one symbol covers: a long run of zeros, or else one. */
  private static int runAt(int[] lengths, int from) {
    int run = 0;
    while (run < MOST_ZEROS && from + run < lengths.length && lengths[from + run] == 0) {
      run++;
    }
    return run >= FEWEST_ZEROS ? run : 1;
  }
}
