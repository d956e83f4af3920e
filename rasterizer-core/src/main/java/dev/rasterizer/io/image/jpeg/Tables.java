package dev.rasterizer.io.image.jpeg;

/** The quantizers and Huffman codes in force, which a file may replace between scans. */
final class Tables {
  private static final int SLOTS = 4;

  private final JpegInput in;
  private final int[][] quantizers = new int[SLOTS][];
  private final HuffmanTable[] codes = new HuffmanTable[2 * SLOTS];

  Tables(JpegInput in) {
    this.in = in;
  }

  void readQuantizers(int end) {
    while (in.position() < end) {
      int kind = in.nextByte();
      int[] table = new int[64];
      for (int k = 0; k < table.length; k++) {
        table[k] = kind >> 4 == 0 ? in.nextByte() : in.nextShort();
      }
      quantizers[slot(kind & 15)] = table;
    }
  }

  void readCodes(int end) {
    while (in.position() < end) {
      int kind = in.nextByte();
      codes[slot(kind & 15) + (kind >> 4 == 0 ? 0 : SLOTS)] = new HuffmanTable(in);
    }
  }

  int[] quantizer(int number) {
    return defined(quantizers[slot(number)]);
  }

  HuffmanTable dcCodes(int number) {
    return codes(slot(number), false);
  }

  HuffmanTable acCodes(int number) {
    return codes(slot(number), true);
  }

  private HuffmanTable codes(int slot, boolean ac) {
    int index = ac ? SLOTS + slot : slot;
    if (codes[index] == null && slot < 2) {
      codes[index] = StandardCodes.of(slot, ac);
    }
    if (defined(codes[index]).isOverfull()) {
      throw in.damage("a Huffman table has too many codes");
    }
    return codes[index];
  }

  private int slot(int number) {
    if (number >= SLOTS) {
      throw in.damage("there is no table " + number);
    }
    return number;
  }

  private <T> T defined(T table) {
    if (table == null) {
      throw in.damage("a scan uses a table that was never given");
    }
    return table;
  }
}
