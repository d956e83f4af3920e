package dev.rasterizer.render.shadow;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.Arrays;

/** How a light's map lies in the world: as up to 256 layers, each an unbounded grid of texels. */
sealed interface ShadowLayout permits OrthographicLayout, CascadeLayout, PerspectiveLayout {
  /** Finds each receiver's layer, position and nearness. */
  void locate(int count, Receivers receivers, ShadowLookups out);

  /** Returns the view, in texels, in which a layer is drawn. */
  Mat4 clipFromWorld(int layer);

  /**
   * Returns all the numbers that {@link #clipFromWorld} depends on; each kind of layout has a count
   * of its own. Those of a light at a point do not depend on the camera. A directional light's map
   * is laid out from the eye, so its texels round differently once the eye moves.
   */
  double[] terms();

  /** Returns a matrix's rows and then some more numbers. */
  static double[] termsOf(Mat4 matrix, double... more) {
    double[] terms = Arrays.copyOf(matrix.toRows(), 16 + more.length);
    System.arraycopy(more, 0, terms, 16, more.length);
    return terms;
  }

  /** Returns the rigid transform to axes whose Z is the way the light travels, with this origin. */
  static Mat4 lightFromWorld(Vec3 origin, Vec3 direction) {
    Vec3 z = direction.unit();
    Vec3 x = z.cross(Math.abs(z.y()) < 0.99 ? Vec3.UP : new Vec3(0, 0, -1)).unit();
    Vec3 y = z.cross(x);
    return Mat4.ofRows(
        x.x(),
        x.y(),
        x.z(),
        -x.dot(origin),
        y.x(),
        y.y(),
        y.z(),
        -y.dot(origin),
        z.x(),
        z.y(),
        z.z(),
        -z.dot(origin),
        0,
        0,
        0,
        1);
  }
}
