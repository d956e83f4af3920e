package dev.rasterizer.render.geometry;

import java.util.Arrays;

/**
 * Numbers the distinct positions of one cluster. Welding by value lets a triangle soup, or a mesh
 * split at its creases, transform each corner once.
 */
final class VertexTable {
  private static final int SLOT_BITS = 10;

  /** One more than the number of the vertex in each slot, or 0. */
  private final short[] slots = new short[1 << SLOT_BITS];

  private final float[] points = new float[3 * 3 * Clusters.SIZE];
  private int count;

  void clear() {
    Arrays.fill(slots, (short) 0);
    count = 0;
  }

  /**
   * Returns the number of the finite position that starts at {@code source[at]}, adding it if new.
   */
  int add(float[] source, int at) {
    float x = source[at];
    float y = source[at + 1];
    float z = source[at + 2];
    int hash =
        Float.floatToRawIntBits(x) * 0x2c1b_3c6d
            + Float.floatToRawIntBits(y) * 0x297a_2d39
            + Float.floatToRawIntBits(z);
    int slot = ((hash ^ (hash >>> 15)) * 0x9e37_79b1) >>> (32 - SLOT_BITS);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int known = slots[slot] - 1;
      if (points[3 * known] == x && points[3 * known + 1] == y && points[3 * known + 2] == z) {
        return known;
      }
    }
    points[3 * count] = x;
    points[3 * count + 1] = y;
    points[3 * count + 2] = z;
    slots[slot] = (short) (count + 1);
    return count++;
  }

  float[] positions() {
    return Arrays.copyOf(points, 3 * count);
  }
}
