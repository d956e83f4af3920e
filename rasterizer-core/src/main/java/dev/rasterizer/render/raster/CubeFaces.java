package dev.rasterizer.render.raster;

import dev.rasterizer.math.Mat4;

/**
 * The six faces of a cube map. A face rotates the axes (x, y, z) to (x, y, z), (y, z, x) or (z, x,
 * y), and looks along or against the last of them. Its centre is at pixel (0, 0).
 */
public final class CubeFaces {
  private CubeFaces() {}

  /** Returns how many rotations of the axes bring a direction's largest coordinate last. */
  public static int turns(double x, double y, double z) {
    return Math.abs(z) >= Math.abs(x) && Math.abs(z) >= Math.abs(y)
        ? 0
        : Math.abs(x) >= Math.abs(y) ? 1 : 2;
  }

  /**
   * Returns the face, 0 to 5, for a direction whose last coordinate after turning is {@code axial}.
   */
  public static int face(int turns, double axial) {
    return 2 * turns + (axial < 0 ? 1 : 0);
  }

  /** Returns a face's projection, with a focal length in pixels and no far plane. */
  public static Mat4 clipFromCentre(int face, double focal, double near) {
    int turns = face / 2;
    double[] rows = new double[16];
    rows[turns] = focal;
    rows[4 + (turns + 1) % 3] = focal;
    rows[11] = near;
    rows[12 + (turns + 2) % 3] = face % 2 == 0 ? 1 : -1;
    return Mat4.ofRows(rows);
  }
}
