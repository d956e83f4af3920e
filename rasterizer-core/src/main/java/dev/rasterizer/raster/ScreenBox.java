package dev.rasterizer.raster;

import dev.rasterizer.clip.Clipper;
import dev.rasterizer.geometry.Bvh;

/** Decides whether a bounding box can show in a target, from a safe outline of it on the screen. */
final class ScreenBox {
  /** The whole outline's top-left corner and its longer side, in pixels. */
  double leastX;

  double leastY;
  double side;

  /** The part of the outline that is in the target, in sub-pixels. */
  int left;

  int top;
  int right;
  int bottom;

  /** No point of the box has a greater nearness. */
  float nearest;

  /** Whether the last box that showed lies wholly inside the clip volume. */
  boolean inside;

  private double[] rows = {};
  private double margin;
  private double pull;
  private double centreX;
  private double centreY;
  private double centreD;
  private double centreW;
  private double halfX;
  private double halfY;
  private double halfZ;

  /**
   * Sets the matrix for the boxes to come, and how far their points and lines reach beyond them.
   */
  void setSpace(double[] newRows, double marginPixels, double newPull) {
    rows = newRows;
    margin = marginPixels + 1.0 / SamplePattern.SUBPIXELS;
    pull = newPull;
  }

  /** Returns the range of a node's centre, by which the nearer child is drawn first. */
  double rangeOf(Bvh tree, int node) {
    return apply(16, tree.boxes, 6 * node);
  }

  boolean shows(Bvh tree, int node, VisibilityBuffer target) {
    double[] boxes = tree.boxes;
    centreX = apply(0, boxes, 6 * node);
    centreY = apply(4, boxes, 6 * node);
    centreD = apply(8, boxes, 6 * node);
    centreW = apply(12, boxes, 6 * node);
    halfX = boxes[6 * node + 3];
    halfY = boxes[6 * node + 4];
    halfZ = boxes[6 * node + 5];
    double leastW = centreW - reach(12, 0);
    inside = false;
    // The outline grows loose as the box nears the eye's plane; the planes are exact there.
    if (leastW < 0.75 * centreW && isOutsideAPlane(target)) {
      return false;
    }
    return !(leastW > 0) || outlineShows(1 / centreW, 1 / leastW, target);
  }

  private double apply(int row, double[] boxes, int at) {
    return rows[row] * boxes[at]
        + rows[row + 1] * boxes[at + 1]
        + rows[row + 2] * boxes[at + 2]
        + rows[row + 3];
  }

  /** Returns how far {@code row - value × W} strays, over the box, from its value at the centre. */
  private double reach(int row, double value) {
    return Math.abs(rows[row] - value * rows[12]) * halfX
        + Math.abs(rows[row + 1] - value * rows[13]) * halfY
        + Math.abs(rows[row + 2] - value * rows[14]) * halfZ;
  }

  private boolean isOutsideAPlane(VisibilityBuffer target) {
    return isBelow(0, centreX, target.left - margin)
        || isAbove(0, centreX, target.right + margin)
        || isBelow(4, centreY, target.top - margin)
        || isAbove(4, centreY, target.bottom + margin)
        || isBelow(8, centreD + pull, 0)
        || isAbove(8, centreD, 1);
  }

  private boolean isBelow(int row, double centre, double limit) {
    return centre - limit * centreW + reach(row, limit) < 0;
  }

  private boolean isAbove(int row, double centre, double limit) {
    return centre - limit * centreW - reach(row, limit) > 0;
  }

  private boolean outlineShows(double perCentreW, double perLeastW, VisibilityBuffer target) {
    double x = centreX * perCentreW;
    double y = centreY * perCentreW;
    double spreadX = reach(0, x) * perLeastW + margin;
    double spreadY = reach(4, y) * perLeastW + margin;
    if (x + spreadX < target.left
        || x - spreadX > target.right
        || y + spreadY < target.top
        || y - spreadY > target.bottom) {
      return false;
    }
    double nearness = centreD * perCentreW;
    double spread = (reach(8, nearness) + pull) * perLeastW;
    if (nearness + spread < 0 || nearness - spread > 1) {
      return false;
    }
    inside =
        nearness - spread > 0
            && nearness + spread < 1
            && Math.abs(x) + spreadX < Clipper.GUARD_PIXELS
            && Math.abs(y) + spreadY < Clipper.GUARD_PIXELS;
    leastX = x - spreadX;
    leastY = y - spreadY;
    side = 2 * (spreadX > spreadY ? spreadX : spreadY);
    left = ScreenVertices.snap(x - spreadX > target.left ? x - spreadX : target.left);
    top = ScreenVertices.snap(y - spreadY > target.top ? y - spreadY : target.top);
    right = ScreenVertices.snap(x + spreadX < target.right ? x + spreadX : target.right);
    bottom = ScreenVertices.snap(y + spreadY < target.bottom ? y + spreadY : target.bottom);
    nearest = nearness + spread < 1 ? (float) (nearness + spread) * 1.000001f : 2;
    return !target.hides(this);
  }
}
