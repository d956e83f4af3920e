package dev.rasterizer.raster;

import dev.rasterizer.geometry.Instance;

/**
 * The perspective-correct weights of one primitive's corners, anywhere on the screen. Corner k's
 * weight is {@code plane k / the sum of the planes}. The planes come from homogeneous coordinates,
 * so they need no clipping, and they extend a triangle to the horizon.
 */
public final class Barycentrics {
  /** A ray this close to an endless plane's horizon is level, but for rounding. */
  private static final double HORIZON_PIXELS = 1e-6;

  /** Plane k is {@code ak·x + bk·y + ck}, from the origin given to {@link #place}. */
  public double a0;

  public double b0;
  public double c0;
  public double a1;
  public double b1;
  public double c1;
  public double a2;
  public double b2;
  public double c2;

  /** The corners' vertices in the mesh. A line repeats its second and a point its only one. */
  public int vertex0;

  public int vertex1;
  public int vertex2;

  /** The corners' ranges; see {@link Viewport}. */
  public double range0;

  public double range1;
  public double range2;

  /** The weights that {@link #moveTo} found; corner 0 has the rest. */
  public double weight1;

  public double weight2;

  /** The reciprocal of the planes' sum at that point. */
  public double scale;

  /** 1 for a front face and -1 for a back face. */
  public float facing;

  private final double[] rows = new double[20];
  private float[] positions = {};
  private int[] indices = {};
  private boolean parallel;
  private boolean endless;
  private int corners;
  private int frontSign;
  private double leastWeight;

  /** Turns to an instance, and sets the pixel position from which x and y are measured. */
  public void place(Viewport viewport, Instance instance, double originX, double originY) {
    viewport.place(instance, rows);
    for (int k = 0; k < 4; k++) {
      rows[k] -= originX * rows[12 + k];
      rows[4 + k] -= originY * rows[12 + k];
    }
    parallel = viewport.parallel;
    positions = instance.mesh.positions();
    indices = instance.mesh.indices();
    corners = instance.mesh.topology().corners();
    frontSign = viewport.frontSign(instance);
    endless = instance.isEndless();
    leastWeight = endless ? Double.NEGATIVE_INFINITY : -0.125;
  }

  /** Turns to one of the instance's primitives. */
  public void select(int primitive) {
    vertex0 = indices[corners * primitive];
    vertex1 = indices[corners * primitive + (corners >> 1)];
    vertex2 = indices[corners * primitive + corners - 1];
    select(positions, 3 * vertex0, 3 * vertex1, 3 * vertex2);
  }

  /**
   * Turns to the primitive whose corners begin at these places in {@code points}; sets no vertices.
   */
  public void select(float[] points, int first, int second, int third) {
    double x0 = apply(0, points, first);
    double y0 = apply(4, points, first);
    double w0 = apply(12, points, first);
    range0 = parallel ? apply(16, points, first) : w0;
    double x1 = apply(0, points, second);
    double y1 = apply(4, points, second);
    double w1 = apply(12, points, second);
    range1 = parallel ? apply(16, points, second) : w1;
    double x2 = apply(0, points, third);
    double y2 = apply(4, points, third);
    double w2 = apply(12, points, third);
    range2 = parallel ? apply(16, points, third) : w2;
    a2 = y0 * w1 - y1 * w0;
    b2 = w0 * x1 - w1 * x0;
    c2 = x0 * y1 - x1 * y0;
    if (corners < 3) {
      // A weightless third corner, infinitely far off at right angles to the line.
      x2 = a2;
      y2 = b2;
      w2 = 0;
    }
    a0 = y1 * w2 - y2 * w1;
    b0 = w1 * x2 - w2 * x1;
    c0 = x1 * y2 - x2 * y1;
    a1 = y2 * w0 - y0 * w2;
    b1 = w2 * x0 - w0 * x2;
    c1 = x2 * y0 - x0 * y2;
    facing = (float) Math.copySign(1, (c0 * w0 + c1 * w1 + c2 * w2) * frontSign);
    if (corners < 3) {
      dropThirdCorner();
    }
  }

  private void dropThirdCorner() {
    c0 = a2 == 0 && b2 == 0 ? 1 : c0;
    a2 = 0;
    b2 = 0;
    c2 = 0;
    facing = 1;
  }

  private double apply(int row, float[] points, int at) {
    return rows[row] * points[at]
        + rows[row + 1] * points[at + 1]
        + rows[row + 2] * points[at + 2]
        + rows[row + 3];
  }

  /** Finds the weights at a point. */
  public void moveTo(double x, double y) {
    double plane1 = a1 * x + b1 * y + c1;
    double plane2 = a2 * x + b2 * y + c2;
    scale = 1 / (a0 * x + b0 * y + c0 + plane1 + plane2);
    weight1 = plane1 * scale;
    weight2 = plane2 * scale;
    if (!(weight1 >= leastWeight
        && weight2 >= leastWeight
        && 1 - weight1 - weight2 >= leastWeight)) {
      pullInside();
    }
  }

  /**
   * As {@link #moveTo}, but a point that only snapping put on the triangle goes to the nearest
   * point of its edge. Even that little way outside, a steep triangle's plane is far off.
   */
  public void moveOnto(double x, double y) {
    moveTo(x, y);
    if (corners == 3 && !endless) {
      boolean moved = moveOntoEdge(x, y, a0, b0, c0) || moveOntoEdge(x, y, a1, b1, c1);
      if (!moved) {
        moveOntoEdge(x, y, a2, b2, c2);
      }
    }
  }

  private boolean moveOntoEdge(double x, double y, double a, double b, double c) {
    double plane = a * x + b * y + c;
    boolean outside = plane * scale < 0;
    if (outside) {
      moveTo(x - plane * a / (a * a + b * b), y - plane * b / (a * a + b * b));
    }
    return outside;
  }

  /** Snapping lets a sliver cover samples far outside it, where extrapolation would run wild. */
  private void pullInside() {
    double first = limited(1 - weight1 - weight2);
    double second = limited(weight1);
    double third = limited(weight2);
    weight1 = second / (first + second + third);
    weight2 = third / (first + second + third);
  }

  private static double limited(double weight) {
    return weight > 1e-9 ? Math.min(weight, 1e9) : 1e-9;
  }

  /** Returns whether the current point's ray meets the primitive's plane ahead of the eye. */
  public boolean isBeforeHorizon() {
    double perPixelFromHorizon =
        Math.abs(scale) * (Math.abs(a0 + a1 + a2) + Math.abs(b0 + b1 + b2));
    return parallel || (range() > 0 && (!endless || perPixelFromHorizon < 1 / HORIZON_PIXELS));
  }

  /** Returns the range at the current point. */
  public double range() {
    return mix(range0, range1, range2);
  }

  /** Returns one component of a vertex attribute at the current point; 0 if the mesh lacks it. */
  public double attribute(float[] values, int width, int component) {
    return values.length == 0
        ? 0
        : mix(
            values[width * vertex0 + component],
            values[width * vertex1 + component],
            values[width * vertex2 + component]);
  }

  private double mix(double first, double second, double third) {
    return first + weight1 * (second - first) + weight2 * (third - first);
  }
}
