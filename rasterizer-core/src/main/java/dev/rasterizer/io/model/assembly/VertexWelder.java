package dev.rasterizer.io.model.assembly;

import java.util.Arrays;

/**
 * Gives one vertex to the corners that share a position and a key, the key standing for all else
 * that they carry. Vertices are chained by position, which needs no hashing and stays in the cache.
 */
public final class VertexWelder {
  /** A longer search would be quadratic at the tip of a cone; a repeated vertex does no harm. */
  private static final int SEARCH_DEPTH = 16;

  /** Vertices are numbered from 1 across all meshes, so nothing is cleared between meshes. */
  private final int[] newestAt;

  private int meshStart = 1;
  private int count;
  private int[] older = new int[16];
  private int[] corners = new int[16];
  private long[] keys = new long[16];

  public VertexWelder(int positions) {
    newestAt = new int[positions];
  }

  /** Returns the number, within the current mesh, of a corner's vertex. */
  public int vertex(int corner, int position, long key) {
    int vertex = newestAt[position] - meshStart;
    for (int depth = 0; vertex >= 0 && depth < SEARCH_DEPTH; depth++) {
      if (keys[vertex] == key) {
        return vertex;
      }
      vertex = older[vertex];
    }
    return add(corner, position, key);
  }

  /** Ends the current mesh, and returns for each of its vertices the first corner that had it. */
  public int[] finishMesh() {
    int[] firstCorners = Arrays.copyOf(corners, count);
    meshStart += count;
    count = 0;
    return firstCorners;
  }

  /** Returns one key for two numbers. */
  public static long key(int first, int second) {
    return (long) first << 32 | (second & 0xffffffffL);
  }

  private int add(int corner, int position, long key) {
    if (count == keys.length) {
      int capacity = Math.max(newestAt.length, count + count / 2);
      older = Arrays.copyOf(older, capacity);
      corners = Arrays.copyOf(corners, capacity);
      keys = Arrays.copyOf(keys, capacity);
    }
    older[count] = newestAt[position] - meshStart;
    corners[count] = corner;
    keys[count] = key;
    newestAt[position] = meshStart + count;
    return count++;
  }
}
