package dev.rasterizer.occlusion;

import dev.rasterizer.parallel.Workers;
import dev.rasterizer.scene.OcclusionSpec;

/** The ambient occlusion of a whole picture. It is immutable, and threads may share it. */
public final class OcclusionMap {
  /** The fitted radius, as a share of the picture's shorter side at its typical distance. */
  private static final double FITTED_RADIUS = 0.16;

  /** The weight of "open", which decides for a fragment that is on none of the map's surfaces. */
  private static final float UNSEEN_WEIGHT = 1e-5f;

  private final SurfaceGrid grid;
  private final float[] hidden;
  private final float strength;

  private OcclusionMap(SurfaceGrid grid, float[] hidden, float strength) {
    this.grid = grid;
    this.hidden = hidden;
    this.strength = strength;
  }

  /**
   * Computes the occlusion from what any camera sees, and keeps the arrays.
   *
   * @param positions x, y and z per pixel, relative to a point near the eye
   * @param normals unit normals on the side that is seen, or zero where nothing is
   */
  public static OcclusionMap of(
      int width,
      int height,
      float[] positions,
      float[] normals,
      OcclusionSpec spec,
      Workers workers) {
    SurfaceGrid grid = new SurfaceGrid(width, height, positions, normals, workers);
    double radius =
        spec.radius() > 0
            ? spec.radius()
            : FITTED_RADIUS * Math.min(width, height) * grid.typicalPixelSize();
    float[] hidden = Smoothing.of(grid, Horizons.hidden(grid, radius, workers), workers);
    return new OcclusionMap(grid, hidden, (float) spec.strength());
  }

  /**
   * Gives each fragment's openness, from 0 to 1. Of the four nearest pixels, those on the
   * fragment's own surface count, so edges stay sharp in a picture larger than the map.
   *
   * @param u from 0 at the picture's left edge to 1 at its right
   * @param v from 0 at the top to 1 at the bottom
   * @param position arrays of x, y and z, from the same origin as the map's
   */
  public void sample(
      int count, float[] u, float[] v, float[][] position, float[][] normal, float[] out) {
    for (int i = 0; i < count; i++) {
      float share = hiddenAt(u[i] * grid.width(), v[i] * grid.height(), position, normal, i);
      out[i] = share > 0 ? Math.max(0, 1 - strength * share) : 1;
    }
  }

  private float hiddenAt(float x, float y, float[][] position, float[][] normal, int lane) {
    int right = (int) (x + 0.5f);
    int below = (int) (y + 0.5f);
    float sum = 0;
    float total = UNSEEN_WEIGHT;
    for (int row = Math.max(0, below - 1); row <= below && row < grid.height(); row++) {
      for (int column = Math.max(0, right - 1);
          column <= right && column < grid.width();
          column++) {
        int pixel = row * grid.width() + column;
        if (grid.pixelSize(pixel) > 0) {
          // Never quite zero: the nearest pixel may be on another surface.
          float weight =
              (1.01f - Math.abs(column + 0.5f - x))
                  * (1.01f - Math.abs(row + 0.5f - y))
                  * grid.nearness(pixel, position[0][lane], position[1][lane], position[2][lane])
                  * grid.agreement(pixel, normal[0][lane], normal[1][lane], normal[2][lane]);
          sum += weight * hidden[pixel];
          total += weight;
        }
      }
    }
    return sum / total;
  }
}
