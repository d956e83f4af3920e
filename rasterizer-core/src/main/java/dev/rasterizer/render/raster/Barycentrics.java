package dev.rasterizer.render.raster;

import dev.rasterizer.render.geometry.Instance;

/**
 * Perspective-correct barycentric coordinates, from edge functions in 2D homogeneous coordinates
 * (Olano and Greer 1997). A corner's weight is the function of the opposite edge divided by the sum
 * of all three. That needs no clipping, and it can extend a triangle to the horizon.
 *
 * <p>The alpha test, the G-buffer and the fragment batches all interpolate with this class. The
 * first two work a point at a time, in doubles, with {@link #attribute}. Batches are filled in
 * floats, from saved weights or from each attribute's plane.
 */
public final class Barycentrics {
  /** A ray within this distance of an endless plane's horizon counts as parallel to it. */
  private static final double HORIZON_PIXELS = 1e-6;

  /**
   * Corner k's edge function is {@code ak·x + bk·y + ck}, from the origin given to {@link #place}.
   */
  private double a0;

  private double b0;
  private double c0;
  private double a1;
  private double b1;
  private double c1;
  private double a2;
  private double b2;
  private double c2;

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

  /** The reciprocal of the edge functions' sum at that point. */
  private double scale;

  /** 1 for a front face and -1 for a back face. */
  public float facing;

  private final ClipMatrix clipFromMesh = new ClipMatrix();
  private float[] positions = {};
  private int[] indices = {};
  private boolean parallel;
  private boolean endless;
  private int corners;
  private int frontSign;
  private double leastWeight;

  /** Selects an instance, and sets the pixel position from which x and y are measured. */
  public void place(Viewport viewport, Instance instance, double originX, double originY) {
    clipFromMesh.setProduct(viewport.rows, instance.placement);
    clipFromMesh.moveOrigin(originX, originY);
    parallel = viewport.parallel;
    positions = instance.mesh.positions();
    indices = instance.mesh.indices();
    corners = instance.mesh.topology().corners();
    frontSign = viewport.frontSign(instance);
    endless = instance.isEndless();
    // Weights may be extrapolated by an eighth of the triangle before they are clamped.
    leastWeight = endless ? Double.NEGATIVE_INFINITY : -0.125;
  }

  /** Selects one of the instance's primitives. */
  public void select(int primitive) {
    vertex0 = indices[corners * primitive];
    vertex1 = indices[corners * primitive + (corners >> 1)];
    vertex2 = indices[corners * primitive + corners - 1];
    select(positions, 3 * vertex0, 3 * vertex1, 3 * vertex2);
  }

  /**
   * Selects the primitive whose corners begin at these indices of {@code points}. It leaves {@link
   * #vertex0} and the other two as they were.
   */
  public void select(float[] points, int first, int second, int third) {
    double x0 = apply(clipFromMesh.x, points, first);
    double y0 = apply(clipFromMesh.y, points, first);
    double w0 = apply(clipFromMesh.w, points, first);
    range0 = parallel ? apply(clipFromMesh.range, points, first) : w0;
    double x1 = apply(clipFromMesh.x, points, second);
    double y1 = apply(clipFromMesh.y, points, second);
    double w1 = apply(clipFromMesh.w, points, second);
    range1 = parallel ? apply(clipFromMesh.range, points, second) : w1;
    double x2 = apply(clipFromMesh.x, points, third);
    double y2 = apply(clipFromMesh.y, points, third);
    double w2 = apply(clipFromMesh.w, points, third);
    range2 = parallel ? apply(clipFromMesh.range, points, third) : w2;
    a2 = y0 * w1 - y1 * w0;
    b2 = w0 * x1 - w1 * x0;
    c2 = x0 * y1 - x1 * y0;
    if (corners < 3) {
      // A line gets a third corner at infinity, at right angles to it, whose weight is zero.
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

  private static double apply(ClipRow row, float[] points, int at) {
    return row.at(points[at], points[at + 1], points[at + 2]);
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
   * Like {@link #moveTo}, but first moves a point outside the triangle onto its edge. Vertex
   * snapping lets a triangle cover such points, and on a steep one their depth would be far off.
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

  /**
   * Clamps the weights to the triangle. After snapping, a sliver can cover samples many times its
   * own width away, where extrapolated attributes would be meaningless.
   */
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
    double perPixelFromHorizon = Math.abs(scale) * (Math.abs(sumPerX()) + Math.abs(sumPerY()));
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

  /** Interpolates in floats, with weights that were saved from {@link #moveTo}. */
  public static float mix(float first, float second, float third, float weight1, float weight2) {
    return first + weight1 * (second - first) + weight2 * (third - first);
  }

  /** Returns the change of {@link #weight1} over a step in x from the current point. */
  public double weight1dx(double step) {
    return (a1 - weight1 * sumPerX()) * (scale * step);
  }

  public double weight2dx(double step) {
    return (a2 - weight2 * sumPerX()) * (scale * step);
  }

  public double weight1dy(double step) {
    return (b1 - weight1 * sumPerY()) * (scale * step);
  }

  public double weight2dy(double step) {
    return (b2 - weight2 * sumPerY()) * (scale * step);
  }

  /** Returns the slope in x of the sum of the edge functions, which is proportional to 1/W. */
  public double sumPerX() {
    return a0 + a1 + a2;
  }

  public double sumPerY() {
    return b0 + b1 + b2;
  }

  public double sumAtOrigin() {
    return c0 + c1 + c2;
  }

  /**
   * Returns the slope in x of an attribute's plane, given its values at the corners. That plane
   * divided by the sum of the edge functions is the attribute.
   */
  public double planePerX(double first, double second, double third) {
    return first * a0 + second * a1 + third * a2;
  }

  public double planePerY(double first, double second, double third) {
    return first * b0 + second * b1 + third * b2;
  }

  public double planeAtOrigin(double first, double second, double third) {
    return first * c0 + second * c1 + third * c2;
  }
}
