package dev.rasterizer.model.mesh;

import it.unimi.dsi.fastutil.ints.Int2IntOpenCustomHashMap;
import it.unimi.dsi.fastutil.ints.IntHash;

/** Finds the vertices that a file wrote more than once. */
final class PositionWelder implements IntHash.Strategy {
  private final float[][] columns;
  private final int[] widths;

  private PositionWelder(int vertices, float[][] columns) {
    this.columns = columns;
    this.widths = new int[columns.length];
    for (int i = 0; i < columns.length; i++) {
      widths[i] = columns[i].length / Math.max(1, vertices);
    }
  }

  /** Returns, for each vertex, the first one that has the same values in every column. */
  static int[] firstEqual(int vertices, float[]... columns) {
    // Keys count from 1, because the map compares keys with 0 to recognise a free slot.
    var seen = new Int2IntOpenCustomHashMap(vertices, new PositionWelder(vertices, columns));
    seen.defaultReturnValue(-1);
    int[] first = new int[vertices];
    for (int vertex = 0; vertex < vertices; vertex++) {
      int earlier = seen.putIfAbsent(vertex + 1, vertex);
      first[vertex] = earlier < 0 ? vertex : earlier;
    }
    return first;
  }

  @Override
  public int hashCode(int key) {
    int hash = 0;
    for (int column = 0; column < columns.length; column++) {
      for (int i = 0; i < widths[column]; i++) {
        hash = Integer.rotateLeft(hash, 13) * 0x2c1b3c6d + bits(key, column, i);
      }
    }
    return hash ^ hash >>> 15;
  }

  @Override
  public boolean equals(int a, int b) {
    if (a == 0 || b == 0) {
      return a == b;
    }
    for (int column = 0; column < columns.length; column++) {
      for (int i = 0; i < widths[column]; i++) {
        if (bits(a, column, i) != bits(b, column, i)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Adding zero turns -0 into 0. */
  private int bits(int key, int column, int component) {
    return Float.floatToIntBits(columns[column][(key - 1) * widths[column] + component] + 0f);
  }
}
