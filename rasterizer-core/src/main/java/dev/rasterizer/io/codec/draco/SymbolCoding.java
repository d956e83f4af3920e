package dev.rasterizer.io.codec.draco;

/** Reads a block of entropy-coded unsigned numbers ("Rans Decoding", DecodeSymbols). */
final class SymbolCoding {
  private static final int TAGGED = 0;
  private static final int TAG_BITS = 5;
  private static final int MOST_SYMBOL_BITS = 18;

  private SymbolCoding() {}

  static int[] read(DracoInput in, int elements, int components) {
    int[] numbers = in.newInts((long) elements * components);
    if (elements == 0) {
      return numbers;
    }
    if (in.code(0, 1, "symbol coding") == TAGGED) {
      int[] widths = in.newInts(elements);
      RansDecoder.open(in, TAG_BITS).read(widths);
      readTagged(in, widths, components, numbers);
    } else {
      RansDecoder.open(in, in.code(1, MOST_SYMBOL_BITS, "symbol width")).read(numbers);
    }
    return numbers;
  }

  /** Only the width of each element's numbers is entropy-coded; their bits follow as they are. */
  private static void readTagged(DracoInput in, int[] widths, int components, int[] numbers) {
    PackedBits bits = PackedBits.unsized(in);
    int at = 0;
    for (int width : widths) {
      if (width > Integer.SIZE) {
        throw in.damaged("a number has " + width + " bits");
      }
      for (int i = 0; i < components; i++) {
        numbers[at++] = bits.read(width);
      }
    }
    bits.finish();
  }

  /** Undoes the zigzag code, which puts the sign in the lowest bit. */
  static int signed(int symbol) {
    return symbol >>> 1 ^ -(symbol & 1);
  }
}
