package dev.rasterizer.render.geometry;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Builds a BVH top down, by splitting at the midpoint of the longest axis. Node 0 is the root, and
 * a node's two children are numbered after it, side by side.
 */
final class BvhBuilder {
  /** Past this depth items are split by count, which bounds recursion on any input. */
  private static final int DEEPEST_SPATIAL_SPLIT = 64;

  private final float[] centres;
  private final int[] items;
  private final int groupSize;
  private final IntArrayList firstChildren = new IntArrayList();
  private final IntArrayList starts = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();

  /** Reorders {@code items} so that groups are ranges. Item n has its centre at 3n. */
  BvhBuilder(float[] centres, int[] items, int groupSize) {
    this.centres = centres;
    this.items = items;
    this.groupSize = groupSize;
    addNode(0, items.length);
    split(0, cellOf(0, items.length), 0);
  }

  /** Returns each node's first child, or 0 for a leaf. */
  int[] firstChildren() {
    return firstChildren.toIntArray();
  }

  int start(int node) {
    return starts.getInt(node);
  }

  int end(int node) {
    return ends.getInt(node);
  }

  private void addNode(int start, int end) {
    firstChildren.add(0);
    starts.add(start);
    ends.add(end);
  }

  /**
   * Splits a node. It reuses its half of the parent's cell, and measures the items again only near
   * the leaves or when one side would be empty.
   */
  private void split(int node, float[] parentCell, int depth) {
    int start = start(node);
    int end = end(node);
    if (end - start <= groupSize) {
      return;
    }
    float[] low = end - start <= 4 * groupSize ? cellOf(start, end) : parentCell;
    int middle = divide(start, end, low);
    if (middle == start || middle == end) {
      low = cellOf(start, end);
      middle = divide(start, end, low);
    }
    float[] high = low.clone();
    if (middle == start || middle == end || depth > DEEPEST_SPATIAL_SPLIT) {
      middle = (start + end) >>> 1;
    } else {
      int axis = longestAxis(low);
      high[axis] = middleOf(low, axis);
      low[3 + axis] = high[axis];
    }
    int child = firstChildren.size();
    firstChildren.set(node, child);
    addNode(start, middle);
    addNode(middle, end);
    split(child, low, depth + 1);
    split(child + 1, high, depth + 1);
  }

  /** Moves the items in the cell's lower half to the front, and returns where the rest begin. */
  private int divide(int start, int end, float[] cell) {
    int axis = longestAxis(cell);
    float plane = middleOf(cell, axis);
    int middle = start;
    for (int i = start; i < end; i++) {
      int item = items[i];
      if (centres[3 * item + axis] < plane) {
        items[i] = items[middle];
        items[middle++] = item;
      }
    }
    return middle;
  }

  private static float middleOf(float[] cell, int axis) {
    return cell[axis] / 2 + cell[3 + axis] / 2;
  }

  private static int longestAxis(float[] cell) {
    float x = cell[3] - cell[0];
    float y = cell[4] - cell[1];
    float z = cell[5] - cell[2];
    return x >= y && x >= z ? 0 : y >= z ? 1 : 2;
  }

  private float[] cellOf(int start, int end) {
    float[] cell = new float[6];
    for (int axis = 0; axis < 3; axis++) {
      float low = Float.MAX_VALUE;
      float high = -Float.MAX_VALUE;
      for (int i = start; i < end; i++) {
        float value = centres[3 * items[i] + axis];
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      cell[axis] = low;
      cell[3 + axis] = high;
    }
    return cell;
  }
}
