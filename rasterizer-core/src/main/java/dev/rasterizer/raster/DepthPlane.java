package dev.rasterizer.raster;

/** A triangle's nearness as a function of the position in sub-pixels. */
final class DepthPlane {
  double perX;
  double perY;
  private int originX;
  private int originY;
  private double atOrigin;

  /**
   * Fits the plane to a triangle of twice this area, then pushes it back by {@code slack}
   * sub-pixels of its slope.
   */
  void fit(ScreenVertices v, int a, int b, int c, long area, double slack) {
    originX = v.x[a];
    originY = v.y[a];
    double toB = v.nearness[b] - v.nearness[a];
    double toC = v.nearness[c] - v.nearness[a];
    double reciprocal = 1.0 / area;
    perX = (toB * (v.y[c] - originY) - toC * (v.y[b] - originY)) * reciprocal;
    perY = (toC * (v.x[b] - originX) - toB * (v.x[c] - originX)) * reciprocal;
    atOrigin = v.nearness[a] - slack * (Math.abs(perX) + Math.abs(perY));
  }

  double at(int x, int y) {
    return atOrigin + perX * (x - originX) + perY * (y - originY);
  }
}
