package dev.rasterizer.io.image.jpeg;

import java.util.Arrays;

/** One of a file's prefix codes. */
final class HuffmanTable {
  /** Stands in for a table that a scan has no use for. */
  static final HuffmanTable EMPTY = new HuffmanTable();

  private static final int LONGEST = 16;
  private static final int QUICK_BITS = 9;

  /** By a code's first bits: its length above its symbol, or 0 if it is longer than those bits. */
  private final int[] quick = new int[1 << QUICK_BITS];

  /** For each length, the code just past its last, and what turns a code into a symbol's index. */
  private final int[] ends = new int[LONGEST + 1];

  private final int[] offsets = new int[LONGEST + 1];
  private final int[] symbols = new int[256];
  private boolean overfull;

  private HuffmanTable() {}

  /** Reads the number of codes of each length, and then their symbols. */
  HuffmanTable(JpegInput in) {
    int[] counts = new int[LONGEST + 1];
    for (int length = 1; length <= LONGEST; length++) {
      counts[length] = in.nextByte();
    }
    int code = 0;
    int index = 0;
    for (int length = 1; length <= LONGEST; length++) {
      if (index + counts[length] > symbols.length) {
        throw in.damage("a Huffman table has too many codes");
      }
      overfull |= code + counts[length] > 1 << length;
      offsets[length] = index - code;
      for (int i = 0; i < counts[length]; i++) {
        symbols[index] = in.nextByte();
        addQuick(code++, length, symbols[index++]);
      }
      ends[length] = code;
      code <<= 1;
    }
  }

  /** Returns whether there are more codes than bits to tell apart: a fault only if it is used. */
  boolean isOverfull() {
    return overfull;
  }

  int decode(JpegInput in) {
    int bits = in.peek();
    int entry = quick[bits >> (LONGEST - QUICK_BITS)];
    if (entry == 0) {
      return decodeLong(in, bits);
    }
    in.drop(entry >> 8);
    return entry & 0xff;
  }

  private int decodeLong(JpegInput in, int bits) {
    for (int length = QUICK_BITS + 1; length <= LONGEST; length++) {
      int code = bits >> (LONGEST - length);
      if (code < ends[length]) {
        in.drop(length);
        return symbols[code + offsets[length]];
      }
    }
    throw in.damage("a code is not in its Huffman table");
  }

  private void addQuick(int code, int length, int symbol) {
    int spare = QUICK_BITS - length;
    if (spare >= 0 && !overfull) {
      Arrays.fill(quick, code << spare, (code + 1) << spare, (length << 8) | symbol);
    }
  }
}
