package dev.rasterizer.io.codec.basis;

/**
 * How finely a UASTC mode stores endpoints: as some low bits under an optional digit of base 3 or 5
 * (a trit or a quint). Khronos Data Format Specification, ASTC, "Endpoint Unquantization".
 */
final class EndpointRange {
  /** The width of one digit in {@link #unpacked}. */
  static final int DIGIT_BITS = 3;

  final int lowBits;

  /** Digits are stored in groups of this many, in {@link #groupBits}; 0 if there are none. */
  final int groupDigits;

  final int groupBits;

  /** For each value of a group, its digits, with the first lowest. */
  final int[] unpacked;

  /** The 8-bit value for each digit and low bits. */
  final int[] values;

  private EndpointRange(int lowBits, int base, int groupDigits, int groupBits) {
    this.lowBits = lowBits;
    this.groupDigits = groupDigits;
    this.groupBits = groupBits;
    values = new int[base << lowBits];
    unpacked = new int[1 << groupBits];
    for (int group = 0; group < unpacked.length; group++) {
      for (int digit = 0, rest = group; digit < groupDigits; digit++, rest /= base) {
        unpacked[group] |= (rest % base) << (DIGIT_BITS * digit);
      }
    }
  }

  /** Four bits or more, widened by repeating them. */
  static EndpointRange bits(int lowBits) {
    EndpointRange range = new EndpointRange(lowBits, 1, 0, 0);
    for (int i = 0; i < range.values.length; i++) {
      range.values[i] = (i << lowBits | i) >> (2 * lowBits - 8);
    }
    return range;
  }

  /** The arguments are the number of bits, and the specification's B and C. */
  static EndpointRange trits(int lowBits, String layout, int step) {
    return new EndpointRange(lowBits, 3, 5, 8).unquantize(layout, step);
  }

  static EndpointRange quints(int lowBits, String layout, int step) {
    return new EndpointRange(lowBits, 5, 3, 7).unquantize(layout, step);
  }

  /** The layout spells a 9-bit number from the low bits, of which {@code a} is the lowest. */
  private EndpointRange unquantize(String layout, int step) {
    for (int i = 0; i < values.length; i++) {
      int spread = 0;
      for (int place = 0; place < layout.length(); place++) {
        char letter = layout.charAt(place);
        spread = spread << 1 | (letter == '0' ? 0 : (i >> (letter - 'a')) & 1);
      }
      int lowerHalf = ((i >> lowBits) * step + spread) >> 2;
      values[i] = (i & 1) == 0 ? lowerHalf : 255 - lowerHalf;
    }
    return this;
  }
}
