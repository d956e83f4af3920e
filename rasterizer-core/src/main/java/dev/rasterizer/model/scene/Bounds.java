package dev.rasterizer.model.scene;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;

/** A box aligned with the axes. It is empty when its minimum exceeds its maximum. */
public record Bounds(Vec3 min, Vec3 max) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  public static final Bounds EMPTY =
      new Bounds(new Vec3(FAR, FAR, FAR), new Vec3(-FAR, -FAR, -FAR));

  public boolean isEmpty() {
    return !(min.x() <= max.x());
  }

  public Vec3 centre() {
    return min.plus(max).times(0.5);
  }

  /** Returns half the diagonal, or 0 when empty. */
  public double radius() {
    return isEmpty() ? 0 : max.minus(min).length() / 2;
  }

  /** Returns corner 0 to 7; bits 0, 1 and 2 choose the high side in x, y and z. */
  public Vec3 corner(int index) {
    return new Vec3(
        ((index & 1) == 0 ? min : max).x(),
        ((index & 2) == 0 ? min : max).y(),
        ((index & 4) == 0 ? min : max).z());
  }

  public Bounds union(Bounds other) {
    return new Bounds(
        new Vec3(
            Math.min(min.x(), other.min.x()),
            Math.min(min.y(), other.min.y()),
            Math.min(min.z(), other.min.z())),
        new Vec3(
            Math.max(max.x(), other.max.x()),
            Math.max(max.y(), other.max.y()),
            Math.max(max.z(), other.max.z())));
  }

  /** Returns the box grown to hold a point; one that is not finite is ignored. */
  public Bounds with(Vec3 point) {
    return point.isFinite() ? union(new Bounds(point, point)) : this;
  }

  /** Returns the box round this one's transformed corners. */
  public Bounds transformed(Mat4 targetFromSource) {
    Bounds result = EMPTY;
    for (int i = 0; i < 8 && !isEmpty(); i++) {
      result = result.with(targetFromSource.point(corner(i)));
    }
    return result;
  }
}
