package dev.rasterizer.render.raster;

/**
 * A triangle's nearness as a function of the position in sub-pixels. It is fitted to the vertices
 * before snapping, so triangles in one plane round to the same floats and tie.
 */
final class DepthPlane {
  /**
   * Snapping can put a covered sample up to a sub-pixel outside the exact triangle. If the plane
   * crosses the triangle's whole depth range in fewer sub-pixels than this, the depth there would
   * be far off, so the plane is fitted to the snapped vertices instead.
   */
  private static final double LEAST_EXACT_SUBPIXELS = 4;

  double perX;
  double perY;
  private double originX;
  private double originY;
  private double atOrigin;

  /** Fits the plane to a triangle, then pushes it back by {@code slack} sub-pixels of its slope. */
  void fit(ScreenVertices v, int a, int b, int c, double slack) {
    double toB = v.nearness[b] - v.nearness[a];
    double toC = v.nearness[c] - v.nearness[a];
    originX = v.exactX[a];
    originY = v.exactY[a];
    double slope = tilt(v.exactX[b], v.exactY[b], toB, v.exactX[c], v.exactY[c], toC);
    if (!(LEAST_EXACT_SUBPIXELS * slope <= Math.abs(toB) + Math.abs(toC))) {
      originX = v.x(a);
      originY = v.y(a);
      slope = tilt(v.x(b), v.y(b), toB, v.x(c), v.y(c), toC);
    }
    atOrigin = v.nearness[a] - slack * slope;
  }

  /** Tilts the plane about its origin to reach two points, and returns the sum of its slopes. */
  private double tilt(double xOfB, double yOfB, double toB, double xOfC, double yOfC, double toC) {
    double bx = xOfB - originX;
    double by = yOfB - originY;
    double cx = xOfC - originX;
    double cy = yOfC - originY;
    double reciprocal = 1 / (bx * cy - cx * by);
    perX = (toB * cy - toC * by) * reciprocal;
    perY = (toC * bx - toB * cx) * reciprocal;
    return Math.abs(perX) + Math.abs(perY);
  }

  double at(int x, int y) {
    return atOrigin + perX * (x - originX) + perY * (y - originY);
  }
}
