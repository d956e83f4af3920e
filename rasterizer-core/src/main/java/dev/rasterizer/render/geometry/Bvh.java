package dev.rasterizer.render.geometry;

/**
 * A bounding volume hierarchy: a binary tree of axis-aligned boxes. Node 0 is the root; a node's
 * two children lie side by side.
 */
public final class Bvh {
  /** Each node's first child, or 0 for a leaf. */
  public final int[] firstChildren;

  /** Six numbers a node: the centre, then the half sizes. */
  public final double[] boxes;

  /** Takes over the leaves' boxes, each given as its minimum and then its maximum. */
  Bvh(int[] firstChildren, double[] leafExtremes) {
    this.firstChildren = firstChildren;
    this.boxes = leafExtremes;
    for (int node = firstChildren.length - 1; node >= 0; node--) {
      if (firstChildren[node] != 0) {
        enclose(6 * node, 6 * firstChildren[node]);
      }
    }
    for (int node = 0; node < firstChildren.length; node++) {
      centre(6 * node);
    }
  }

  private void enclose(int parent, int children) {
    for (int axis = 0; axis < 3; axis++) {
      boxes[parent + axis] = Math.min(boxes[children + axis], boxes[children + 6 + axis]);
      boxes[parent + 3 + axis] = Math.max(boxes[children + 3 + axis], boxes[children + 9 + axis]);
    }
  }

  private void centre(int at) {
    for (int axis = at; axis < at + 3; axis++) {
      double low = boxes[axis];
      double high = boxes[axis + 3];
      boxes[axis] = (low + high) / 2;
      boxes[axis + 3] = (high - low) / 2;
    }
  }
}
