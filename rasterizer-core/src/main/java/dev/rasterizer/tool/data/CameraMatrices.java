package dev.rasterizer.tool.data;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.view.Projection;

/** A projection in the forms that other programs take: OpenGL's and OpenCV's. */
final class CameraMatrices {
  private CameraMatrices() {}

  static boolean isParallel(Projection.Linear projection) {
    return gradient(projection.view().clipFromWorld(), 3).length() == 0;
  }

  /** Returns the rigid transform from the world to a camera that looks down its -Z. */
  static Mat4 view(Projection projection) {
    Vec3 f = projection.forward();
    Vec3 u = projection.up();
    Vec3 r = f.cross(u);
    return Mat4.ofRows(
            r.x(), r.y(), r.z(), 0, u.x(), u.y(), u.z(), 0, -f.x(), -f.y(), -f.z(), 0, 0, 0, 0, 1)
        .times(Mat4.translation(projection.eye().times(-1)));
  }

  /** Returns the transform from the space of {@link #view} to OpenGL's clip space. */
  static Mat4 glProjection(Projection.Linear projection, int width, int height) {
    Mat4 glFromClip =
        Mat4.ofRows(2.0 / width, 0, 0, -1, 0, -2.0 / height, 0, 1, 0, 0, -2, 1, 0, 0, 0, 1);
    return glFromClip.times(clipFromCamera(projection));
  }

  /** Returns [R|t]: the view, with y down and z forward. */
  static Mat4 extrinsics(Projection projection) {
    return Mat4.scaling(new Vec3(1, -1, -1)).times(view(projection));
  }

  /** Returns the K of a central projection, in the top-left corner of the matrix. */
  static Mat4 intrinsics(Projection.Linear projection) {
    Mat4 m = clipFromCamera(projection);
    double[] k = Mat4.IDENTITY.toRows();
    for (int row = 0; row < 2; row++) {
      k[4 * row] = m.get(row, 0);
      k[4 * row + 1] = -m.get(row, 1);
      k[4 * row + 2] = -m.get(row, 2) - Picker.HALF_PIXEL;
    }
    return Mat4.ofRows(k);
  }

  /**
   * Returns the view's own matrix with the pose taken out. Elements that are zero or one but for
   * rounding are made so, since readers tell the kind of a projection by them.
   */
  private static Mat4 clipFromCamera(Projection.Linear projection) {
    Mat4 clipFromWorld = projection.view().clipFromWorld();
    double[] m = clipFromWorld.times(view(projection).inverse()).toRows();
    for (int row = 0; row < 3; row++) {
      double noise = 1e-14 * gradient(clipFromWorld, row).length();
      for (int i = 4 * row; i < 4 * row + 3; i++) {
        m[i] = Math.abs(m[i]) < noise ? 0 : m[i];
      }
    }
    boolean parallel = isParallel(projection);
    m[3] = parallel ? m[3] : 0;
    m[7] = parallel ? m[7] : 0;
    m[12] = 0;
    m[13] = 0;
    m[14] = parallel ? 0 : -1;
    m[15] = parallel ? 1 : 0;
    return Mat4.ofRows(m);
  }

  private static Vec3 gradient(Mat4 m, int row) {
    return new Vec3(m.get(row, 0), m.get(row, 1), m.get(row, 2));
  }
}
