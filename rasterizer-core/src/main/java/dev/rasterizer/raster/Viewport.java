package dev.rasterizer.raster;

import dev.rasterizer.geometry.Instance;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.view.View;
import java.util.Arrays;

/**
 * A view, with what the pipeline derives from its matrix. A point is also known by its pixel and
 * its <em>range</em>, which grows along each ray: W in perspective, else a distance.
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

  /** The rows X, Y, D and W of {@link #clipFromWorld}, and a fifth for range. */
  final double[] rows;

  /** The sign of a front face's area on the screen. */
  final int frontSign;

  /** What to add to D to move a point one image pixel's size towards the camera. */
  final double pullPerPixel;

  /** Makes a viewport; in a parallel view, range is 0 at {@code anchor}. */
  public Viewport(View view, Vec3 anchor, double pixelScale) {
    this.clipFromWorld = view.clipFromWorld();
    this.pixelScale = pixelScale;
    this.rows = Arrays.copyOf(clipFromWorld.toRows(), 20);
    this.parallel = rows[12] == 0 && rows[13] == 0 && rows[14] == 0;
    this.frontSign = clipFromWorld.determinant() < 0 ? -1 : 1;
    Vec3 nearer = new Vec3(rows[8], rows[9], rows[10]);
    if (parallel) {
      Vec3 away = nearer.unit().times(-1);
      System.arraycopy(
          new double[] {away.x(), away.y(), away.z(), -away.dot(anchor)}, 0, rows, 16, 4);
    } else {
      System.arraycopy(rows, 12, rows, 16, 4);
    }
    double[] rayFromWorld = Mat4.IDENTITY.toRows();
    System.arraycopy(rows, 0, rayFromWorld, 0, 8);
    System.arraycopy(rows, 16, rayFromWorld, 8, 4);
    this.worldFromRay = Mat4.ofRows(rayFromWorld).inverse();
    Vec3 across = worldFromRay.direction(new Vec3(1, 0, 0));
    Vec3 down = worldFromRay.direction(Vec3.UP);
    this.pixelSize = pixelScale * Math.sqrt(across.cross(down).length());
    double atEye = nearer.dot(worldFromRay.point(Vec3.ZERO)) + rows[11];
    this.pullPerPixel =
        pixelSize
            * (parallel
                ? nearer.length()
                : atEye * new Vec3(rows[12], rows[13], rows[14]).length());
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

  /** Writes the five rows as they apply to an instance's own vertices. */
  void place(Instance instance, double[] out) {
    double[] m = instance.placement;
    for (int row = 0; row < 20; row += 4) {
      double x = rows[row];
      double y = rows[row + 1];
      double z = rows[row + 2];
      out[row] = x * m[0] + y * m[4] + z * m[8];
      out[row + 1] = x * m[1] + y * m[5] + z * m[9];
      out[row + 2] = x * m[2] + y * m[6] + z * m[10];
      out[row + 3] = x * m[3] + y * m[7] + z * m[11] + rows[row + 3];
    }
  }

  /** Returns the sign of the screen area of an instance's front faces. */
  int frontSign(Instance instance) {
    return instance.mirrored ? -frontSign : frontSign;
  }
}
