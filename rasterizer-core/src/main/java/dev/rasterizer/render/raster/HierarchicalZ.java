package dev.rasterizer.render.raster;

import java.util.Arrays;

/**
 * A hierarchical Z-buffer (Greene, Kass and Miller 1993) with one coarse level: the farthest depth
 * in each 4 × 4 block of samples.
 *
 * <p>It is updated lazily. Samples only get nearer, so a stale value is still a safe bound, and a
 * block is measured again only when that bound fails to hide a box.
 */
final class HierarchicalZ {
  private static final int COLUMN_BITS = 2;
  private static final int ROW_BITS = 2;

  /** The buffer's width and height must be multiples of this. */
  static final int BLOCK = 4;

  private final long[] keys;
  private final int stride;
  private final int[] farthest;

  HierarchicalZ(long[] keys, int stride) {
    this.keys = keys;
    this.stride = stride;
    this.farthest = new int[keys.length >> (COLUMN_BITS + ROW_BITS)];
  }

  void clear() {
    Arrays.fill(farthest, 0);
  }

  /** Returns true only if all samples in these columns and rows, ends included, are nearer. */
  boolean hides(int firstColumn, int lastColumn, int firstRow, int lastRow, int nearnessBits) {
    if (DepthKeys.nearnessBits(
            keys[((firstRow + lastRow) >> 1) * stride + ((firstColumn + lastColumn) >> 1)])
        <= nearnessBits) {
      return false;
    }
    for (int y = firstRow >> ROW_BITS; y <= lastRow >> ROW_BITS; y++) {
      for (int x = firstColumn >> COLUMN_BITS; x <= lastColumn >> COLUMN_BITS; x++) {
        int block = y * (stride >> COLUMN_BITS) + x;
        if (farthest[block] <= nearnessBits) {
          farthest[block] = measure((y << ROW_BITS) * stride + (x << COLUMN_BITS));
          if (farthest[block] <= nearnessBits) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private int measure(int first) {
    return Math.min(
        Math.min(leastOfFour(first), leastOfFour(first + stride)),
        Math.min(leastOfFour(first + 2 * stride), leastOfFour(first + 3 * stride)));
  }

  private int leastOfFour(int at) {
    return Math.min(
        Math.min(DepthKeys.nearnessBits(keys[at]), DepthKeys.nearnessBits(keys[at + 1])),
        Math.min(DepthKeys.nearnessBits(keys[at + 2]), DepthKeys.nearnessBits(keys[at + 3])));
  }
}
