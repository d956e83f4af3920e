package dev.rasterizer.render.view;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;

/**
 * The function that {@link ConvexHull} maximizes: how far a point lies in some direction. It is
 * {@code along} plus the length of ({@code spinX}, {@code spinZ}), which is what turning about a
 * vertical axis can add. It is convex, so within a box it is greatest at a corner.
 */
record Reach(Row along, Row spinX, Row spinZ, boolean spins) {
  static Reach still(Vec3 direction) {
    return new Reach(new Row(direction, 0), Row.ONE, Row.ONE, false);
  }

  /** Returns the reach of a point that turns about the vertical through {@code pivot}. */
  static Reach spinning(Vec3 direction, Vec3 pivot) {
    Vec3 level = new Vec3(direction.x(), 0, direction.z());
    return new Reach(
        new Row(new Vec3(0, direction.y(), 0), level.dot(pivot)),
        Row.along(new Vec3(level.length(), 0, 0), pivot),
        Row.along(new Vec3(0, 0, level.length()), pivot),
        true);
  }

  /** Returns the same measure of points that are given before a transform. */
  Reach after(Mat4 m) {
    return spins
        ? new Reach(along.after(m), spinX.after(m), spinZ.after(m), true)
        : new Reach(along.after(m), spinX, spinZ, false);
  }

  double of(double x, double y, double z) {
    if (!spins) {
      return at(along, x, y, z);
    }
    double u = at(spinX, x, y, z);
    double v = at(spinZ, x, y, z);
    return at(along, x, y, z) + Math.sqrt(u * u + v * v);
  }

  /** Returns the most that is reached in a box: the least x, y and z, and then the greatest. */
  double bound(float[] boxes, int at) {
    if (!spins) {
      Vec3 g = along.gradient();
      return corner(boxes, at, (g.x() > 0 ? 1 : 0) | (g.y() > 0 ? 2 : 0) | (g.z() > 0 ? 4 : 0));
    }
    double most = Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < 8; corner++) {
      most = Math.max(most, corner(boxes, at, corner));
    }
    return most;
  }

  double bound(Bounds box) {
    Vec3 a = box.min();
    Vec3 b = box.max();
    float[] ends = {
      (float) a.x(), (float) a.y(), (float) a.z(), (float) b.x(), (float) b.y(), (float) b.z()
    };
    return bound(ends, 0);
  }

  private double corner(float[] boxes, int at, int corner) {
    return of(
        boxes[at + 3 * (corner & 1)],
        boxes[at + 1 + 3 * (corner >> 1 & 1)],
        boxes[at + 2 + 3 * (corner >> 2)]);
  }

  private static double at(Row row, double x, double y, double z) {
    Vec3 g = row.gradient();
    return g.x() * x + g.y() * y + g.z() * z + row.offset();
  }
}
