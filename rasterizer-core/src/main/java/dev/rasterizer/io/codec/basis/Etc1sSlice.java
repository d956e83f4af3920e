package dev.rasterizer.io.codec.basis;

/** Finds each block's endpoint and selector: KTX 2.0, BasisLZ appendix, "ETC1S Slice Decoding". */
final class Etc1sSlice {
  /** The codes that all slices of a file share. */
  record Tables(
      BasisHuffman predictions,
      BasisHuffman endpointDeltas,
      BasisHuffman selectors,
      BasisHuffman selectorRuns,
      int historySize) {
    static Tables read(BasisBits bits) {
      return new Tables(
          BasisHuffman.read(bits),
          BasisHuffman.read(bits),
          BasisHuffman.read(bits),
          BasisHuffman.read(bits),
          bits.read(13));
    }
  }

  private static final int LEFT = 0;
  private static final int ABOVE = 1;
  private static final int DELTA = 3;
  private static final int REPEAT_PREDICTIONS = 256;
  private static final int LONG_SELECTOR_RUN = 63;
  private static final int SHORTEST_RUN = 3;

  private final BasisBits bits;
  private final Tables tables;
  private final int endpointCount;
  private final int selectorCount;

  /** Recent selectors. New ones enter the back half, and each use moves one halfway forwards. */
  private final int[] history;

  private int nextHistorySlot;
  private int predictions;
  private long predictionRepeats;
  private long selectorRepeats;
  private int endpoint;

  Etc1sSlice(BasisBits bits, Tables tables, int endpointCount, int selectorCount) {
    this.bits = bits;
    this.tables = tables;
    this.endpointCount = endpointCount;
    this.selectorCount = selectorCount;
    history = new int[tables.historySize()];
    nextHistorySlot = history.length / 2;
  }

  static int endpointOf(int block) {
    return block >>> 16;
  }

  static int selectorOf(int block) {
    return block & 0xFFFF;
  }

  /** Fills an array with rows of blocks, each an endpoint's index above a selector's. */
  void read(int[] blocks, int columns) {
    // Each square of 2x2 blocks has one symbol, with two bits of prediction for each block.
    int[] squares = new int[(columns + 1) / 2];
    for (int y = 0; y < blocks.length / columns; y++) {
      readRow(blocks, columns, y, squares);
    }
  }

  private void readRow(int[] blocks, int columns, int y, int[] squares) {
    for (int x = 0; x < columns; x++) {
      if (((x | y) & 1) == 0) {
        squares[x >> 1] = nextPredictions();
      }
      int prediction = (squares[x >> 1] >> (4 * (y & 1) + 2 * (x & 1))) & 3;
      int at = y * columns + x;
      if (prediction == DELTA) {
        endpoint = nextEndpoint();
      } else if ((x == 0 && prediction != ABOVE) || (y == 0 && prediction != LEFT)) {
        throw bits.damaged("a block copies a neighbour that is outside the picture");
      } else if (prediction != LEFT) {
        endpoint = endpointOf(blocks[at - columns - (prediction == ABOVE ? 0 : 1)]);
      }
      blocks[at] = endpoint << 16 | nextSelector();
    }
  }

  private int nextPredictions() {
    if (predictionRepeats > 0) {
      predictionRepeats--;
      return predictions;
    }
    int symbol = tables.predictions().decode(bits);
    if (symbol == REPEAT_PREDICTIONS) {
      predictionRepeats = bits.readRun(4) + SHORTEST_RUN - 1;
    } else {
      predictions = symbol;
    }
    return predictions;
  }

  private int nextEndpoint() {
    int sum = endpoint + tables.endpointDeltas().decode(bits);
    int wrapped = sum < endpointCount ? sum : sum - endpointCount;
    if (wrapped >= endpointCount) {
      throw bits.damaged("a block's endpoint is not in the codebook");
    }
    return wrapped;
  }

  /** The symbols are the codebook's entries, then the history's, then a run of its front entry. */
  private int nextSelector() {
    if (selectorRepeats > 0) {
      selectorRepeats--;
      return history[0];
    }
    int symbol = tables.selectors().decode(bits);
    if (symbol < selectorCount) {
      remember(symbol);
      return symbol;
    }
    int slot = symbol - selectorCount;
    if (slot > history.length || history.length == 0) {
      throw bits.damaged("a block's selector is not in the codebook");
    }
    if (slot == history.length) {
      int run = tables.selectorRuns().decode(bits);
      selectorRepeats = (run == LONG_SELECTOR_RUN ? bits.readRun(7) : run) + SHORTEST_RUN - 1;
      return history[0];
    }
    int selector = history[slot];
    history[slot] = history[slot / 2];
    history[slot / 2] = selector;
    return selector;
  }

  private void remember(int selector) {
    if (history.length > 0) {
      history[nextHistorySlot++] = selector;
      if (nextHistorySlot == history.length) {
        nextHistorySlot /= 2;
      }
    }
  }
}
