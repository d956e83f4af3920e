package dev.rasterizer.io.codec.draco;

/**
 * The places where a traversal met itself round a handle or a hole ("EdgeBreaker Decoder",
 * ParseTopologySplitEvents). Each sets aside an edge of one face for a later S symbol to join.
 * Symbols are numbered here in the order of decoding, which is the reverse of the stream's.
 */
final class TopologySplits {
  private final int symbolCount;
  private final int[] sources;
  private final int[] targets;
  private final boolean[] rightEdges;

  /** One more than the corner set aside for each symbol, or zero. */
  private final int[] waiting;

  private int left;

  TopologySplits(DracoInput in, int symbolCount) {
    this.symbolCount = symbolCount;
    left = in.count(DracoInput.V2_0, in.remaining() / 2, "topology splits");
    sources = in.newInts(left);
    targets = in.newInts(left);
    rightEdges = in.newFlags(left);
    waiting = in.newInts(left == 0 ? 0 : symbolCount);
    if (in.before(DracoInput.V1_2)) {
      readPlain(in);
    } else {
      readDifferences(in);
    }
    if (in.before(DracoInput.V2_1)) {
      skipHoles(in);
    }
  }

  private void readPlain(DracoInput in) {
    for (int i = 0; i < left; i++) {
      targets[i] = reversed(in, in.fixed(4));
      sources[i] = reversed(in, in.fixed(4));
      rightEdges[i] = (in.u8() & 1) != 0;
    }
  }

  private void readDifferences(DracoInput in) {
    long source = 0;
    for (int i = 0; i < left; i++) {
      source += in.varint();
      sources[i] = reversed(in, source);
      targets[i] = reversed(in, source - in.varint());
    }
    PackedBits bits = PackedBits.unsized(in);
    for (int i = 0; i < left; i++) {
      rightEdges[i] = (bits.read(in.before(DracoInput.V2_2) ? 2 : 1) & 1) != 0;
    }
    bits.finish();
  }

  private int reversed(DracoInput in, long symbol) {
    if (symbol < 0 || symbol >= symbolCount) {
      throw in.damaged("a topology split names symbol " + symbol + " of " + symbolCount);
    }
    return symbolCount - 1 - (int) symbol;
  }

  /** Early streams list their holes, which the symbols imply anyway. */
  private static void skipHoles(DracoInput in) {
    for (long holes = in.size(DracoInput.V2_0, 4); holes > 0; holes--) {
      in.size(DracoInput.V1_2, 4);
    }
  }

  /** Sets aside those edges of a new face that later symbols will ask for. */
  void offer(int face) {
    while (left > 0 && sources[left - 1] == face) {
      left--;
      waiting[targets[left]] = 1 + 3 * face + (rightEdges[left] ? 1 : 2);
    }
  }

  /** Returns the corner set aside for an S symbol, or NONE. */
  int cornerFor(int symbol) {
    return waiting.length == 0 ? CornerTable.NONE : waiting[symbol] - 1;
  }
}
