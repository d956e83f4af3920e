package dev.rasterizer.model.mesh;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * A balanced k-d tree of points, for finding nearest neighbours. It is implicit: the middle point
 * of a range splits it along the range's longest axis. Threads may share it, each with its own
 * search.
 */
final class KdTree {
  private static final int LEAF_POINTS = 12;

  /** The points' coordinates in the tree's order, and the vertex that each came from. */
  private final float[] points;

  private final int[] vertices;
  private final byte[] axes;

  /** Sorts the given vertices, which must be finite; it takes over their array. */
  KdTree(float[] positions, int[] vertices) {
    this.points = VertexTables.gather(positions, 3, vertices);
    this.vertices = vertices;
    this.axes = new byte[vertices.length];
    split(0, vertices.length);
  }

  int size() {
    return vertices.length;
  }

  int vertex(int point) {
    return vertices[point];
  }

  float coordinate(int point, int axis) {
    return points[3 * point + axis];
  }

  private void split(int from, int to) {
    if (to - from > LEAF_POINTS) {
      int middle = (from + to) >>> 1;
      int axis = longestAxis(from, to);
      axes[middle] = (byte) axis;
      select(from, to - 1, middle, axis);
      split(from, middle);
      split(middle + 1, to);
    }
  }

  private int longestAxis(int from, int to) {
    int longest = 0;
    double greatest = 0;
    for (int axis = 0; axis < 3; axis++) {
      float low = coordinate(from, axis);
      float high = low;
      for (int point = from + 1; point < to; point++) {
        float value = coordinate(point, axis);
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      if ((double) high - low > greatest) {
        greatest = (double) high - low;
        longest = axis;
      }
    }
    return longest;
  }

  /** Hoare's quickselect. Pivots are scattered by a hash, since scans come in regular orders. */
  private void select(int first, int last, int wanted, int axis) {
    for (int low = first, high = last; low < high; ) {
      int scattered = Math.floorMod(HashCommon.mix(31 * low + high), high - low + 1);
      float pivot = coordinate(low + scattered, axis);
      int i = low;
      int j = high;
      while (i <= j) {
        while (coordinate(i, axis) < pivot) {
          i++;
        }
        while (coordinate(j, axis) > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < wanted ? i : low;
      high = wanted < i ? j : high;
    }
  }

  private void swap(int i, int j) {
    int vertex = vertices[i];
    vertices[i] = vertices[j];
    vertices[j] = vertex;
    for (int axis = 0; axis < 3; axis++) {
      float value = points[3 * i + axis];
      points[3 * i + axis] = points[3 * j + axis];
      points[3 * j + axis] = value;
    }
  }

  /** Finds the points nearest to one of the tree's own, which is among them. One thread owns it. */
  final class Search {
    private final int[] nearest;
    private final double[] squaredDistances;
    private int centre;

    Search(int count) {
      nearest = new int[Math.min(count, size())];
      squaredDistances = new double[nearest.length];
    }

    /** Returns the neighbours, nearest first, in an array that the next call reuses. */
    int[] around(int point) {
      centre = point;
      Arrays.fill(squaredDistances, Double.POSITIVE_INFINITY);
      visit(0, size());
      return nearest;
    }

    private void visit(int from, int to) {
      if (to - from <= LEAF_POINTS) {
        for (int point = from; point < to; point++) {
          offer(point);
        }
        return;
      }
      int middle = (from + to) >>> 1;
      double beyond = offset(middle, axes[middle]);
      visit(beyond > 0 ? from : middle + 1, beyond > 0 ? middle : to);
      if (beyond * beyond < squaredDistances[nearest.length - 1]) {
        offer(middle);
        visit(beyond > 0 ? middle + 1 : from, beyond > 0 ? to : middle);
      }
    }

    private void offer(int point) {
      double x = offset(point, 0);
      double y = offset(point, 1);
      double z = offset(point, 2);
      double squared = x * x + y * y + z * z;
      int at = nearest.length - 1;
      if (squared < squaredDistances[at]) {
        for (; at > 0 && squared < squaredDistances[at - 1]; at--) {
          nearest[at] = nearest[at - 1];
          squaredDistances[at] = squaredDistances[at - 1];
        }
        nearest[at] = point;
        squaredDistances[at] = squared;
      }
    }

    private double offset(int point, int axis) {
      return (double) coordinate(point, axis) - coordinate(centre, axis);
    }
  }
}
