package dev.rasterizer.io.codec.draco;

import java.util.Arrays;

/** Decodes symbols by a table of their frequencies ("Rans Decoding", RansRead). */
final class RansDecoder extends AnsStream {
  /** In a frequency's first byte, this tag stands for a run of up to 64 unused symbols. */
  private static final int ZERO_RUN = 3;

  private final int precisionBits;

  /** Symbol s has the slots from {@code firstSlot[s]} up to {@code firstSlot[s + 1]}. */
  private final int[] firstSlot;

  private final int[] symbolOfSlot;

  private RansDecoder(DracoInput in, int precisionBits, int[] firstSlot) {
    super(in, in.size(DracoInput.V2_0, 8), 4 << precisionBits);
    this.precisionBits = precisionBits;
    this.firstSlot = firstSlot;
    this.symbolOfSlot = in.newInts(1L << precisionBits);
    for (int symbol = 1; symbol + 1 < firstSlot.length; symbol++) {
      Arrays.fill(symbolOfSlot, firstSlot[symbol], firstSlot[symbol + 1], symbol);
    }
  }

  /** Reads the table, given how many bits it takes to count the symbols that occur. */
  static RansDecoder open(DracoInput in, int symbolBits) {
    int precisionBits = Math.max(12, Math.min(20, 3 * symbolBits / 2));
    return new RansDecoder(in, precisionBits, readTable(in, 1 << precisionBits));
  }

  private static int[] readTable(DracoInput in, int slots) {
    int symbols = in.count(DracoInput.V2_0, 64L * in.remaining(), "symbols");
    int[] firstSlot = in.newInts(symbols + 1L);
    int total = 0;
    int symbol = 0;
    while (symbol < symbols && total <= slots) {
      int first = in.u8();
      int tag = first & 3;
      int run = 1;
      if (tag == ZERO_RUN) {
        run += first >> 2;
      } else {
        total += first >> 2 | (int) in.fixed(tag) << 6;
      }
      if (run > symbols - symbol) {
        throw in.damaged("a table of frequencies is longer than it declares");
      }
      for (; run > 0; run--) {
        firstSlot[++symbol] = total;
      }
    }
    if (total != slots) {
      throw in.damaged("a table of frequencies does not add up");
    }
    return firstSlot;
  }

  /** Fills an array with the next symbols. */
  void read(int[] symbols) {
    int lowerBound = 4 << precisionBits;
    int slotMask = (1 << precisionBits) - 1;
    int x = state;
    int at = position;
    for (int i = 0; i < symbols.length; i++) {
      while (x < lowerBound && at > start) {
        x = x << 8 | (bytes[--at] & 0xFF);
      }
      int slot = x & slotMask;
      int symbol = symbolOfSlot[slot];
      int first = firstSlot[symbol];
      x = (x >> precisionBits) * (firstSlot[symbol + 1] - first) + slot - first;
      symbols[i] = symbol;
    }
    state = x;
    position = at;
  }
}
