package dev.rasterizer.render.raster;

import dev.rasterizer.render.clip.Clipper;
import dev.rasterizer.render.geometry.Bvh;

/**
 * Frustum and occlusion culling for BVH nodes. It tests a conservative screen rectangle round each
 * node's box, which is called its outline here.
 */
final class ScreenBox {
  /** The whole outline's top-left corner and its longer side, in pixels. */
  double leastX;

  double leastY;
  double side;

  /** The part of the outline that is in the buffer's window, in sub-pixels. */
  int left;

  int top;
  int right;
  int bottom;

  /** No point of the box has a greater nearness. */
  float nearest;

  /** Whether the last box that showed lies wholly inside the clip volume. */
  boolean inside;

  private ClipMatrix rows = new ClipMatrix();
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
  void setSpace(ClipMatrix newRows, double marginPixels, double newPull) {
    rows = newRows;
    margin = marginPixels + 1.0 / SamplePattern.SUBPIXELS;
    pull = newPull;
  }

  /** Returns the range of a node's centre, by which the nearer child is drawn first. */
  double rangeOf(Bvh bvh, int node) {
    return atCentre(rows.range, bvh.boxes, 6 * node);
  }

  boolean shows(Bvh bvh, int node, VisibilityBuffer buffer) {
    double[] boxes = bvh.boxes;
    centreX = atCentre(rows.x, boxes, 6 * node);
    centreY = atCentre(rows.y, boxes, 6 * node);
    centreD = atCentre(rows.d, boxes, 6 * node);
    centreW = atCentre(rows.w, boxes, 6 * node);
    halfX = boxes[6 * node + 3];
    halfY = boxes[6 * node + 4];
    halfZ = boxes[6 * node + 5];
    double leastW = centreW - reach(rows.w, 0);
    inside = false;
    // The outline is too loose for a box near the eye's plane, so test the frustum's planes too.
    if (leastW < 0.75 * centreW && isOutsideAPlane(buffer)) {
      return false;
    }
    return !(leastW > 0) || outlineShows(1 / centreW, 1 / leastW, buffer);
  }

  private static double atCentre(ClipRow row, double[] boxes, int at) {
    return row.at(boxes[at], boxes[at + 1], boxes[at + 2]);
  }

  /**
   * Returns the most by which {@code row - value × W} differs, over the box, from its value at the
   * centre.
   */
  private double reach(ClipRow row, double value) {
    ClipRow w = rows.w;
    return Math.abs(row.perX - value * w.perX) * halfX
        + Math.abs(row.perY - value * w.perY) * halfY
        + Math.abs(row.perZ - value * w.perZ) * halfZ;
  }

  private boolean isOutsideAPlane(VisibilityBuffer buffer) {
    return isBelow(rows.x, centreX, buffer.left - margin)
        || isAbove(rows.x, centreX, buffer.right + margin)
        || isBelow(rows.y, centreY, buffer.top - margin)
        || isAbove(rows.y, centreY, buffer.bottom + margin)
        || isBelow(rows.d, centreD + pull, 0)
        || isAbove(rows.d, centreD, 1);
  }

  private boolean isBelow(ClipRow row, double centre, double limit) {
    return centre - limit * centreW + reach(row, limit) < 0;
  }

  private boolean isAbove(ClipRow row, double centre, double limit) {
    return centre - limit * centreW - reach(row, limit) > 0;
  }

  private boolean outlineShows(double perCentreW, double perLeastW, VisibilityBuffer buffer) {
    double x = centreX * perCentreW;
    double y = centreY * perCentreW;
    double spreadX = reach(rows.x, x) * perLeastW + margin;
    double spreadY = reach(rows.y, y) * perLeastW + margin;
    if (x + spreadX < buffer.left
        || x - spreadX > buffer.right
        || y + spreadY < buffer.top
        || y - spreadY > buffer.bottom) {
      return false;
    }
    double nearness = centreD * perCentreW;
    double spread = (reach(rows.d, nearness) + pull) * perLeastW;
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
    left = ScreenVertices.snap(x - spreadX > buffer.left ? x - spreadX : buffer.left);
    top = ScreenVertices.snap(y - spreadY > buffer.top ? y - spreadY : buffer.top);
    right = ScreenVertices.snap(x + spreadX < buffer.right ? x + spreadX : buffer.right);
    bottom = ScreenVertices.snap(y + spreadY < buffer.bottom ? y + spreadY : buffer.bottom);
    // The factor outweighs the rounding to a float, so the bound stays conservative.
    nearest = nearness + spread < 1 ? (float) (nearness + spread) * 1.000001f : 2;
    return !buffer.hides(this);
  }
}
