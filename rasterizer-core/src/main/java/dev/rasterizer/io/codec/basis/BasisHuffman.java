package dev.rasterizer.io.codec.basis;

import java.util.Arrays;

/** A canonical Huffman code: KTX 2.0, BasisLZ appendix, "Compressed Huffman Tables". */
final class BasisHuffman {
  private static final int LONGEST_CODE = 16;
  private static final int[] LENGTH_CODE_ORDER = {
    17, 18, 19, 20, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15, 16
  };

  /** By the stream's next bits: the symbol above a byte for its length, or 0 for no code. */
  private final int[] table;

  private BasisHuffman(int[] lengths, BasisBits bits) {
    int[] counts = new int[LONGEST_CODE + 1];
    int longest = 0;
    for (int length : lengths) {
      counts[length]++;
      longest = Math.max(longest, length);
    }
    int[] nextCodes = new int[LONGEST_CODE + 2];
    for (int length = 1; length <= longest; length++) {
      int end = nextCodes[length] + counts[length];
      if (end > 1 << length) {
        throw bits.damaged("a Huffman table has more codes than fit");
      }
      nextCodes[length + 1] = end << 1;
    }
    table = new int[1 << longest];
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] > 0) {
        add(symbol, nextCodes[lengths[symbol]]++, lengths[symbol]);
      }
    }
  }

  static BasisHuffman read(BasisBits bits) {
    int[] lengths = new int[bits.read(14)];
    if (lengths.length > 0) {
      readLengths(bits, readLengthCode(bits), lengths);
    }
    return new BasisHuffman(lengths, bits);
  }

  int decode(BasisBits bits) {
    int entry = table[bits.peek() & (table.length - 1)];
    if (entry == 0) {
      throw bits.damaged("it has a code that is not in its Huffman table");
    }
    bits.skip(entry & 0xFF);
    return entry >> 8;
  }

  private void add(int symbol, int code, int length) {
    for (int at = Integer.reverse(code) >>> (32 - length); at < table.length; at += 1 << length) {
      table[at] = symbol << 8 | length;
    }
  }

  private static BasisHuffman readLengthCode(BasisBits bits) {
    int[] lengths = new int[LENGTH_CODE_ORDER.length];
    int stored = bits.read(5);
    if (stored > lengths.length) {
      throw bits.damaged("a Huffman table has too many length codes");
    }
    for (int i = 0; i < stored; i++) {
      lengths[LENGTH_CODE_ORDER[i]] = bits.read(3);
    }
    return new BasisHuffman(lengths, bits);
  }

  /** The symbols 17 and 18 are runs of zeros, and 19 and 20 are runs of the last length. */
  private static void readLengths(BasisBits bits, BasisHuffman lengthCode, int[] lengths) {
    for (int at = 0; at < lengths.length; ) {
      int symbol = lengthCode.decode(bits);
      if (symbol <= LONGEST_CODE) {
        lengths[at++] = symbol;
        continue;
      }
      int run =
          switch (symbol) {
            case 17 -> 3 + bits.read(3);
            case 18 -> 11 + bits.read(7);
            case 19 -> 3 + bits.read(2);
            default -> 7 + bits.read(7);
          };
      boolean repeats = symbol >= 19;
      if (run > lengths.length - at || (repeats && (at == 0 || lengths[at - 1] == 0))) {
        throw bits.damaged("a Huffman table has a bad run of lengths");
      }
      Arrays.fill(lengths, at, at + run, repeats ? lengths[at - 1] : 0);
      at += run;
    }
  }
}
