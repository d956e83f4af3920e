package dev.rasterizer.raster;

/**
 * A triangle's nearness as a function of the position in sub-pixels. It is fitted to the vertices
 * before snapping, so triangles in one plane round to the same floats and tie instead of
 * flickering.
 */
final class DepthPlane {
  /**
   * Snapping can put a thinner triangle's samples far outside it, so it uses the snapped vertices.
   */
  private static final double LEAST_EXACT_SUBPIXELS = 4;

  double perX;
  double perY;
  private double originX;
  private double originY;
  private double atOrigin;

  /** Fits the plane to a triangle, then pushes it back by {@code slack} sub-pixels of its slope. */
  void fit(ScreenVertices v, int a, int b, int c, double slack) {
    originX = v.exactX[a];
    originY = v.exactY[a];
    double bx = v.exactX[b] - originX;
    double by = v.exactY[b] - originY;
    double cx = v.exactX[c] - originX;
    double cy = v.exactY[c] - originY;
    if (Math.abs(bx * cy - cx * by)
        <= LEAST_EXACT_SUBPIXELS * (Math.abs(bx) + Math.abs(by) + Math.abs(cx) + Math.abs(cy))) {
      originX = v.x(a);
      originY = v.y(a);
      bx = v.x(b) - originX;
      by = v.y(b) - originY;
      cx = v.x(c) - originX;
      cy = v.y(c) - originY;
    }
    double toB = v.nearness[b] - v.nearness[a];
    double toC = v.nearness[c] - v.nearness[a];
    double reciprocal = 1 / (bx * cy - cx * by);
    perX = (toB * cy - toC * by) * reciprocal;
    perY = (toC * bx - toB * cx) * reciprocal;
    atOrigin = v.nearness[a] - slack * (Math.abs(perX) + Math.abs(perY));
  }

  double at(int x, int y) {
    return atOrigin + perX * (x - originX) + perY * (y - originY);
  }
}
