package dev.rasterizer.io.codec.draco;

import java.util.Arrays;

/**
 * Decodes points of any dimension from the number in each half of ever smaller cells (Devillers and
 * Gandoin 2000). The specification does not cover this method.
 */
final class KdTreeDecoder {
  static final int HIGHEST_LEVEL = 6;

  /** At the highest level, the stream names the axis for cells with at least this many points. */
  private static final int CROWDED = 64;

  private final DracoInput in;
  private final boolean choosesAxes;
  private final KdTreeBits imbalances;
  private final KdTreeBits.Direct lowBits;
  private final KdTreeBits.Direct axes;
  private final KdTreeBits.Direct lowerIsSmaller;

  // The current cell: its least corner, and how many bits of each coordinate are still open.
  private final int[] corner;
  private final int[] openBits;

  // For each cut that led to it: the axis, and the points still to come in the lower half.
  private final int[] cutAxis;
  private final int[] pending;
  private int depth;

  private final int[] points;
  private int written;

  private KdTreeDecoder(DracoInput in, int level, int dimensions, int bits, int count) {
    this.in = in;
    choosesAxes = level == HIGHEST_LEVEL;
    imbalances = KdTreeBits.forLevel(in, level);
    lowBits = new KdTreeBits.Direct(in);
    axes = new KdTreeBits.Direct(in);
    lowerIsSmaller = new KdTreeBits.Direct(in);
    corner = in.newInts(dimensions);
    openBits = in.newInts(dimensions);
    Arrays.fill(openBits, bits);
    cutAxis = in.newInts((long) bits * dimensions);
    pending = in.newInts(cutAxis.length);
    points = in.newInts((long) count * dimensions);
  }

  /** Returns the coordinates of each point in turn. */
  static int[] decode(DracoInput in, int level, int dimensions, int count) {
    int bits = in.atMost(in.fixed(4), Integer.SIZE, "bits in a coordinate");
    expectCount(in, count);
    if (count == 0) {
      return new int[0];
    }
    KdTreeDecoder tree = new KdTreeDecoder(in, level, dimensions, bits, count);
    int inCell = count;
    while (inCell > 0) {
      inCell = tree.visit(inCell);
    }
    return tree.points;
  }

  /** Reads one of the places where the stream repeats its number of points. */
  static void expectCount(DracoInput in, int count) {
    long declared = in.fixed(4);
    if (declared != count) {
      throw in.damaged("the k-d tree has " + declared + " points, but the cloud has " + count);
    }
  }

  /** Decodes the current cell, moves to the next, and returns how many points that has. */
  private int visit(int count) {
    int axis = chooseAxis(count);
    if (openBits[axis] == 0) {
      for (int i = 0; i < count; i++, written += corner.length) {
        System.arraycopy(corner, 0, points, written, corner.length);
      }
    } else if (count <= 2) {
      for (int i = 0; i < count; i++) {
        readPoint(axis);
      }
    } else {
      return cut(axis, count);
    }
    return climb();
  }

  private int chooseAxis(int count) {
    if (!choosesAxes) {
      return after(depth == 0 ? 0 : cutAxis[depth - 1]);
    }
    if (count >= CROWDED) {
      int axis = axes.read(4);
      if (axis >= corner.length) {
        throw in.damaged("the k-d tree cuts axis " + axis + " of " + corner.length);
      }
      return axis;
    }
    int longest = 0;
    for (int axis = 1; axis < openBits.length; axis++) {
      if (openBits[axis] > openBits[longest]) {
        longest = axis;
      }
    }
    return longest;
  }

  private int after(int axis) {
    return axis + 1 == corner.length ? 0 : axis + 1;
  }

  private void readPoint(int firstAxis) {
    int axis = firstAxis;
    do {
      points[written + axis] = corner[axis] | lowBits.read(openBits[axis]);
      axis = after(axis);
    } while (axis != firstAxis);
    written += corner.length;
  }

  /** Halves the cell and enters the upper half, unless that is empty. */
  private int cut(int axis, int count) {
    int smaller = count / 2 - imbalances.read(31 - Integer.numberOfLeadingZeros(count));
    if (smaller < 0) {
      throw in.damaged("half of a k-d tree's cell has more points than the whole");
    }
    int lower = 2 * smaller == count || lowerIsSmaller.read(1) != 0 ? smaller : count - smaller;
    openBits[axis]--;
    cutAxis[depth] = axis;
    if (lower == count) {
      pending[depth++] = 0;
      return count;
    }
    pending[depth++] = lower;
    corner[axis] |= 1 << openBits[axis];
    return count - lower;
  }

  /** Undoes cuts until one has a lower half still to decode; returns its points, or zero. */
  private int climb() {
    for (; depth > 0; depth--) {
      int axis = cutAxis[depth - 1];
      corner[axis] &= ~(1 << openBits[axis]);
      int lower = pending[depth - 1];
      if (lower > 0) {
        pending[depth - 1] = 0;
        return lower;
      }
      openBits[axis]++;
    }
    return 0;
  }
}
