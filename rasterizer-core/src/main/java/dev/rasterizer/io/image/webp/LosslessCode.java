package dev.rasterizer.io.image.webp;

/** A canonical prefix code of the lossless format (RFC 9649, section 3.7.2.1). */
final class LosslessCode {
  private static final int LONGEST = 15;
  private static final int QUICK_BITS = 10;

  /** The length of a quick entry that stands for codes longer than the table's index. */
  private static final int LONGER = 15;

  /** By a code's first bits: its symbol above four bits of length. */
  private final char[] quick;

  /** The symbols in the order of their codes. */
  private final char[] symbols;

  /** For each length, the code just past its last, and what turns a code into a symbol's index. */
  private final int[] ends = new int[LONGEST + 1];

  private final int[] offsets = new int[LONGEST + 1];

  /** Builds the code that gives each symbol a length, or none if that is 0. */
  LosslessCode(byte[] lengths, WebpChunk chunk) {
    int[] counts = new int[LONGEST + 1];
    for (byte length : lengths) {
      counts[length]++;
    }
    int[] next = new int[LONGEST + 1];
    int used = 0;
    int longest = 0;
    for (int length = 1; length <= LONGEST; length++) {
      next[length] = used;
      offsets[length] = used - 2 * ends[length - 1];
      ends[length] = 2 * ends[length - 1] + counts[length];
      used += counts[length];
      longest = counts[length] > 0 ? length : longest;
    }
    if (used != 1 && ends[LONGEST] != 1 << LONGEST) {
      throw chunk.damage("a prefix code has too many or too few symbols");
    }
    symbols = new char[used];
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] != 0) {
        symbols[next[lengths[symbol]]++] = (char) symbol;
      }
    }
    // A lone symbol takes no bits.
    quick = used == 1 ? new char[] {(char) (symbols[0] << 4)} : quickTable(longest);
  }

  /** Returns roughly the bytes of memory that this code takes. */
  int footprint() {
    return 2 * (quick.length + symbols.length) + 250;
  }

  boolean isConstant() {
    return symbols.length == 1;
  }

  /** Reads a symbol, from at most 15 bits that the caller has had loaded. */
  int decode(LosslessBits in) {
    int entry = quick[in.peek() & (quick.length - 1)];
    if ((entry & 15) == LONGER) {
      return decodeLong(in);
    }
    in.drop(entry & 15);
    return entry >> 4;
  }

  private int decodeLong(LosslessBits in) {
    int bits = Integer.reverse(in.peek());
    int length = QUICK_BITS + 1;
    while (bits >>> (32 - length) >= ends[length]) {
      length++;
    }
    in.drop(length);
    return symbols[(bits >>> (32 - length)) + offsets[length]];
  }

  /** The table for each length is two copies of the one before, with that length's codes put in. */
  private char[] quickTable(int longest) {
    int bits = Math.min(longest, QUICK_BITS);
    char[] table = new char[1 << bits];
    table[0] = LONGER;
    for (int length = 1; length <= bits; length++) {
      System.arraycopy(table, 0, table, 1 << (length - 1), 1 << (length - 1));
      for (int code = 2 * ends[length - 1]; code < ends[length]; code++) {
        int symbol = symbols[code + offsets[length]];
        table[Integer.reverse(code) >>> (32 - length)] = (char) ((symbol << 4) | length);
      }
    }
    return table;
  }
}
