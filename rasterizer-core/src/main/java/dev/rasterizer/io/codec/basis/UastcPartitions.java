package dev.rasterizer.io.codec.basis;

/**
 * The ways to share a block's pixels among sets of endpoints: Khronos Data Format Specification,
 * UASTC, "Two subsets" and "Three subsets". A word gives each pixel's subset, row by row.
 */
final class UastcPartitions {
  static final UastcPartitions WHOLE = new UastcPartitions(1, "0000000000000000");

  static final UastcPartitions TWO =
      new UastcPartitions(
          2,
          """
          0011001100110011 0001000100010001 1000100010001000 0001001100110111 1111111011101100
          0011011101111111 1110110010000000 1111111011001000 0000000000010011 1100100000000000
          0000000101111111 1111111111101000 1110100000000000 1111111100000000 0000111111111111
          1111111111110000 1000111011111111 1111111101110001 0111001100010000 0011000100000000
          0000100011001110 1111111101110011 1000110011001110 0011000100010000 1111011101110011
          0110011001100110 1111000000001111 1010101010101010 1111000011110000 1001001101101100
          """);

  static final UastcPartitions TWO_IN_MODE_7 =
      new UastcPartitions(
          2,
          """
          0000111100000000 0010001000100010 1100110010000000 0000000100110011 1111111100001111
          0100010001000100 0001001111111111 0111001100110011 1100000000111100 0111011100000000
          0000000011101110 1100000000001100 0111001100000000 0000000111111111 1111111111110110
          1100110011001000 1111111110001000 0011011011001000 1111011100000000
          """);

  static final UastcPartitions THREE =
      new UastcPartitions(
          3,
          """
          0000000011221122 1111111100002222 1111000000002222 1111222200000000 1120112011201120
          0112011201120112 0211021102110211 2000200021112111 2012201220122012 1111000022221111
          0022001100110022
          """);

  final int subsets;

  /** The width of the field that picks a pattern. */
  final int indexBits;

  /** For each pattern, two bits for each pixel's subset, with the top left one lowest. */
  final int[] patterns;

  /** For each pattern, a bit for the first pixel of each subset. */
  final int[] anchors;

  private UastcPartitions(int subsets, String table) {
    this.subsets = subsets;
    int count = (table.length() + 1) / 17;
    indexBits = 32 - Integer.numberOfLeadingZeros(count - 1);
    patterns = new int[count];
    anchors = new int[count];
    for (int i = 0; i < count; i++) {
      String word = table.substring(17 * i, 17 * i + 16);
      for (int pixel = 0; pixel < 16; pixel++) {
        patterns[i] |= (word.charAt(pixel) - '0') << (2 * pixel);
        anchors[i] |= 1 << word.indexOf(word.charAt(pixel));
      }
    }
  }
}
