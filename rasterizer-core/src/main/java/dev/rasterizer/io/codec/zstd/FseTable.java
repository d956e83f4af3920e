package dev.rasterizer.io.codec.zstd;

/** A decoding table for Finite State Entropy: RFC 8878, section 4.1.1. */
final class FseTable {
  /** The share of a symbol that is rarer than one state. It gets one, at the end of the table. */
  private static final int RARE = -1;

  final int accuracyLog;

  /** For each state: the base of the next state, the bits to add to it, and the symbol. */
  final int[] cells;

  /** Makes the table in which each symbol has its share of {@code 1 << accuracyLog} states. */
  FseTable(int accuracyLog, int[] shares) {
    this.accuracyLog = accuracyLog;
    cells = spread(1 << accuracyLog, shares);
    int[] seen = new int[shares.length];
    for (int state = 0; state < cells.length; state++) {
      int symbol = cells[state];
      int rank = Math.abs(shares[symbol]) + seen[symbol]++;
      int bits = accuracyLog - BackwardBits.highestBit(rank);
      cells[state] = ((rank << bits) - cells.length) << 16 | bits << 8 | symbol;
    }
  }

  static int symbol(int cell) {
    return cell & 0xFF;
  }

  static int bits(int cell) {
    return (cell >> 8) & 0xFF;
  }

  int first(BackwardBits stream) {
    return cells[stream.read(accuracyLog)];
  }

  /** Returns the cell that follows one, given the stream's next bits at the top of a window. */
  int next(int cell, long window) {
    return cells[(cell >> 16) + BackwardBits.top(window, bits(cell))];
  }

  /** Makes the table that always gives one symbol and reads no bits. */
  static FseTable constant(int symbol) {
    int[] shares = new int[symbol + 1];
    shares[symbol] = 1;
    return new FseTable(0, shares);
  }

  /** Reads a table's description from an input whose array has eight bytes to spare at its end. */
  static FseTable read(ZstdInput input, int symbols, int largestLog) {
    int accuracyLog = 5 + (bitsAt(input, 0) & 15);
    if (accuracyLog > largestLog) {
      throw input.damaged("an FSE table has too many states");
    }
    int[] shares = new int[symbols];
    int bit = 4;
    int symbol = 0;
    for (int unshared = 1 << accuracyLog; unshared > 0; ) {
      if (symbol >= symbols) {
        throw input.damaged("an FSE table has too many symbols");
      }
      // The values 0 to unshared + 1 are possible, and the smallest are written with a bit less.
      int width = BackwardBits.highestBit(unshared + 1);
      int shortValues = (2 << width) - (unshared + 2);
      int window = bitsAt(input, bit);
      int value = window & ((1 << width) - 1);
      if (value >= shortValues) {
        value += ((window >> width) & 1) * ((1 << width) - shortValues);
        bit++;
      }
      bit += width;
      shares[symbol++] = value - 1;
      unshared -= Math.abs(value - 1);
      for (int zeros = 3; value == 1 && zeros == 3; bit += 2) {
        zeros = bitsAt(input, bit) & 3;
        symbol += zeros;
      }
    }
    input.take((bit + 7) / 8);
    return new FseTable(accuracyLog, shares);
  }

  private static int bitsAt(ZstdInput input, int bit) {
    if (bit / 8 >= input.remaining()) {
      throw input.damaged("an FSE table is cut short");
    }
    return (int) (ZstdInput.longAt(input.bytes, input.position() + bit / 8) >> (bit % 8));
  }

  private static int[] spread(int states, int[] shares) {
    int[] symbols = new int[states];
    int firstRare = states;
    for (int symbol = 0; symbol < shares.length; symbol++) {
      if (shares[symbol] == RARE) {
        symbols[--firstRare] = symbol;
      }
    }
    int step = (states >> 1) + (states >> 3) + 3;
    int state = 0;
    for (int symbol = 0; symbol < shares.length; symbol++) {
      for (int i = 0; i < shares[symbol]; i++) {
        symbols[state] = symbol;
        do {
          state = (state + step) & (states - 1);
        } while (state >= firstRare);
      }
    }
    return symbols;
  }
}
