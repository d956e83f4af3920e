package dev.rasterizer.render.raster;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;

/**
 * The matrix that takes points to clip space (X, Y, D, W), with a fifth row that gives their range.
 * It is mutable so that a thread can reuse one for every instance that it draws.
 */
final class ClipMatrix {
  /** X/W is the position in pixels from the left. */
  final ClipRow x = new ClipRow();

  /** Y/W is the position in pixels from the top. */
  final ClipRow y = new ClipRow();

  /** D/W is the nearness: 1 on the near plane and 0 on the far one. */
  final ClipRow d = new ClipRow();

  final ClipRow w = new ClipRow();

  /** How far along its ray a point is; see {@link Viewport}. In perspective it equals W. */
  final ClipRow range = new ClipRow();

  /** Returns the rows of a view's matrix. In a parallel view, range is 0 at {@code anchor}. */
  static ClipMatrix of(Mat4 clipFromWorld, Vec3 anchor) {
    ClipMatrix matrix = new ClipMatrix();
    copyRow(clipFromWorld, 0, matrix.x);
    copyRow(clipFromWorld, 1, matrix.y);
    copyRow(clipFromWorld, 2, matrix.d);
    copyRow(clipFromWorld, 3, matrix.w);
    if (matrix.isParallel()) {
      Vec3 away = matrix.d.gradient().unit().times(-1);
      matrix.range.set(away.x(), away.y(), away.z(), -away.dot(anchor));
    } else {
      copyRow(clipFromWorld, 3, matrix.range);
    }
    return matrix;
  }

  private static void copyRow(Mat4 m, int row, ClipRow out) {
    out.set(m.get(row, 0), m.get(row, 1), m.get(row, 2), m.get(row, 3));
  }

  boolean isParallel() {
    return w.perX == 0 && w.perY == 0 && w.perZ == 0;
  }

  /** Returns the affine transform that takes a point to (X, Y, range). */
  Mat4 toRay() {
    return Mat4.ofRows(
        x.perX,
        x.perY,
        x.perZ,
        x.offset,
        y.perX,
        y.perY,
        y.perZ,
        y.offset,
        range.perX,
        range.perY,
        range.perZ,
        range.offset,
        0,
        0,
        0,
        1);
  }

  /** Becomes {@code clipFromWorld} times an affine matrix that is given by rows. */
  void setProduct(ClipMatrix clipFromWorld, double[] worldFromMesh) {
    x.setProduct(clipFromWorld.x, worldFromMesh);
    y.setProduct(clipFromWorld.y, worldFromMesh);
    d.setProduct(clipFromWorld.d, worldFromMesh);
    w.setProduct(clipFromWorld.w, worldFromMesh);
    range.setProduct(clipFromWorld.range, worldFromMesh);
  }

  /** Moves the origin of screen positions to this pixel position. */
  void moveOrigin(double pixelX, double pixelY) {
    x.subtract(pixelX, w);
    y.subtract(pixelY, w);
  }
}
