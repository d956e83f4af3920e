package dev.rasterizer.render.occlusion;

import dev.rasterizer.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Detects a parallel projection from the positions in a G-buffer. There each position is a linear
 * function of the pixel plus a depth along one direction, so the residuals of a linear fit all lie
 * along the rays.
 */
final class ParallelRays {
  private static final int SAMPLES_PER_SIDE = 128;

  /** The greatest share of the residuals' energy that may lie across the rays. */
  private static final double TOLERANCE = 1e-4;

  private ParallelRays() {}

  /** Returns the unit direction towards the eye, if it is the same for every pixel. */
  static Optional<Vec3> toEye(SurfaceGrid grid) {
    List<Integer> pixels = somePixels(grid);
    Vec3[] residuals = residuals(grid, pixels);
    Vec3 longest = Vec3.ZERO;
    for (Vec3 residual : residuals) {
      longest = residual.dot(residual) > longest.dot(longest) ? residual : longest;
    }
    Vec3 ray = longest.unit();
    double along = 0;
    double all = 0;
    double facing = 0;
    for (int i = 0; i < residuals.length; i++) {
      along += residuals[i].dot(ray) * residuals[i].dot(ray);
      all += residuals[i].dot(residuals[i]);
      facing += grid.normal(pixels.get(i)).dot(ray);
    }
    return along > (1 - TOLERANCE) * all
        ? Optional.of(ray.times(facing < 0 ? -1 : 1))
        : Optional.empty();
  }

  private static List<Integer> somePixels(SurfaceGrid grid) {
    List<Integer> pixels = new ArrayList<>();
    int step = Math.max(1, Math.min(grid.width(), grid.height()) / SAMPLES_PER_SIDE);
    for (int y = 0; y < grid.height(); y += step) {
      for (int x = 0; x < grid.width(); x += step) {
        if (grid.pixelSize(y * grid.width() + x) > 0) {
          pixels.add(y * grid.width() + x);
        }
      }
    }
    return pixels;
  }

  /** Removes the parts that follow 1, x and y, one after the other (Gram-Schmidt). */
  private static Vec3[] residuals(SurfaceGrid grid, List<Integer> pixels) {
    Vec3[] points = new Vec3[pixels.size()];
    Vec3[] terms = new Vec3[points.length];
    for (int i = 0; i < points.length; i++) {
      int row = pixels.get(i) / grid.width();
      points[i] = grid.position(pixels.get(i));
      terms[i] = new Vec3(1, pixels.get(i) % grid.width(), row);
    }
    for (Vec3 choice : List.of(new Vec3(1, 0, 0), Vec3.UP, new Vec3(0, 0, 1))) {
      double[] term = new double[points.length];
      for (int i = 0; i < term.length; i++) {
        term[i] = terms[i].dot(choice);
      }
      remove(term, points);
      remove(term, terms);
    }
    return points;
  }

  private static void remove(double[] term, Vec3[] values) {
    Vec3 sum = Vec3.ZERO;
    double norm = Double.MIN_NORMAL;
    for (int i = 0; i < term.length; i++) {
      sum = sum.plus(values[i].times(term[i]));
      norm += term[i] * term[i];
    }
    for (int i = 0; i < term.length; i++) {
      values[i] = values[i].minus(sum.times(term[i] / norm));
    }
  }
}
