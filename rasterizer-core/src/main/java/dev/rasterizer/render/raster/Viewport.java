package dev.rasterizer.render.raster;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.geometry.Instance;
import dev.rasterizer.render.view.View;

/**
 * A view's matrix and the values that the pipeline derives from it. A point can also be given by
 * its pixel and its <em>range</em>, which grows along each ray. Range is W in perspective, and a
 * distance in a parallel view.
 */
public final class Viewport {
  public final Mat4 clipFromWorld;
  public final boolean parallel;

  /** View pixels per image pixel; more than 1 for the views that stand in for a curved camera. */
  public final double pixelScale;

  /** Takes (x, y, range) in a parallel view, or (x × range, y × range, range), to the world. */
  public final Mat4 worldFromRay;

  /** The world size of an image pixel: at range 1 in perspective, and everywhere otherwise. */
  public final double pixelSize;

  /** {@link #clipFromWorld} by rows, with the row for range. It is never changed. */
  final ClipMatrix rows;

  /** The sign of a front face's area on the screen. */
  final int frontSign;

  /** What to add to D to move a point one image pixel's size towards the camera. */
  final double pullPerPixel;

  /** Makes a viewport; in a parallel view, range is 0 at {@code anchor}. */
  public Viewport(View view, Vec3 anchor, double pixelScale) {
    this.clipFromWorld = view.clipFromWorld();
    this.pixelScale = pixelScale;
    this.rows = ClipMatrix.of(clipFromWorld, anchor);
    this.parallel = rows.isParallel();
    this.frontSign = clipFromWorld.determinant() < 0 ? -1 : 1;
    this.worldFromRay = rows.toRay().inverse();
    Vec3 across = worldFromRay.direction(new Vec3(1, 0, 0));
    Vec3 down = worldFromRay.direction(Vec3.UP);
    this.pixelSize = pixelScale * Math.sqrt(across.cross(down).length());
    Vec3 nearer = rows.d.gradient();
    double atEye = nearer.dot(worldFromRay.point(Vec3.ZERO)) + rows.d.offset;
    this.pullPerPixel =
        pixelSize * (parallel ? nearer.length() : atEye * rows.w.gradient().length());
  }

  /** Returns the world point at a range on the ray through (x, y). */
  public Vec3 point(double x, double y, double range) {
    return worldFromRay.point(
        parallel ? new Vec3(x, y, range) : new Vec3(x * range, y * range, range));
  }

  /** Returns the direction of the ray through (x, y), per unit of range. */
  public Vec3 direction(double x, double y) {
    return worldFromRay.direction(parallel ? new Vec3(0, 0, 1) : new Vec3(x, y, 1));
  }

  /** Returns the sign of the screen area of an instance's front faces. */
  int frontSign(Instance instance) {
    return instance.mirrored ? -frontSign : frontSign;
  }
}
