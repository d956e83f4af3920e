package dev.rasterizer.io.codec.deflate;

import java.util.Arrays;

/** A canonical prefix code, with its bits reversed as deflate sends them. */
final class HuffmanCode {
  private static final int SYMBOL_BITS = 9;
  private static final int SYMBOL_MASK = (1 << SYMBOL_BITS) - 1;

  final int[] lengths;
  final int[] codes;

  /** Makes a code for symbols with these counts, none longer than {@code maxLength} bits. */
  HuffmanCode(int[] counts, int maxLength) {
    long[] leaves = rarestFirst(counts);
    int[] depths = depths(leaves, 0);
    // Halving the counts evens them out. It is not optimal, but only rare symbols pay for it.
    for (int halvings = 1; depths[0] > maxLength; halvings++) {
      depths = depths(leaves, halvings);
    }
    lengths = new int[counts.length];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      lengths[(int) leaves[leaf] & SYMBOL_MASK] = depths[leaf];
    }
    codes = canonicalCodes(lengths, maxLength);
  }

  void write(int symbol, BitWriter out) {
    out.put(codes[symbol], lengths[symbol]);
  }

  /** Returns each used symbol below its count. Inflaters want a full code, so at least two. */
  private static long[] rarestFirst(int[] counts) {
    long[] leaves = new long[counts.length];
    int used = 0;
    for (int symbol = counts.length - 1; symbol >= 0; symbol--) {
      if (counts[symbol] > 0 || used + symbol < 2) {
        leaves[used++] = ((long) counts[symbol] << SYMBOL_BITS) | symbol;
      }
    }
    Arrays.sort(leaves, 0, used);
    return Arrays.copyOf(leaves, used);
  }

  /** Builds the tree from two sorted queues, of leaves and of branches. Leaf 0 ends up deepest. */
  private static int[] depths(long[] leaves, int halvings) {
    int nodes = 2 * leaves.length - 1;
    long[] weights = new long[nodes];
    int[] parents = new int[nodes];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      weights[leaf] = Math.max(1, leaves[leaf] >> (SYMBOL_BITS + halvings));
    }
    int leaf = 0;
    int branch = leaves.length;
    for (int joined = 0; joined < nodes - 1; joined++) {
      int parent = leaves.length + joined / 2;
      boolean takeLeaf =
          leaf < leaves.length && (branch == parent || weights[leaf] <= weights[branch]);
      int child = takeLeaf ? leaf++ : branch++;
      parents[child] = parent;
      weights[parent] += weights[child];
    }
    int[] depths = new int[nodes];
    for (int node = nodes - 2; node >= 0; node--) {
      depths[node] = depths[parents[node]] + 1;
    }
    return depths;
  }

  private static int[] canonicalCodes(int[] lengths, int maxLength) {
    int[] ofLength = new int[maxLength + 1];
    for (int length : lengths) {
      ofLength[length]++;
    }
    int[] next = new int[maxLength + 1];
    for (int length = 2; length <= maxLength; length++) {
      next[length] = (next[length - 1] + ofLength[length - 1]) << 1;
    }
    int[] codes = new int[lengths.length];
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      int length = lengths[symbol];
      if (length > 0) {
        codes[symbol] = Integer.reverse(next[length]++) >>> (Integer.SIZE - length);
      }
    }
    return codes;
  }
}
