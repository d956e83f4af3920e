package dev.rasterizer.render.occlusion;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.scene.OcclusionSpec;

/** The ambient occlusion of a whole picture. It is immutable, and threads may share it. */
public final class OcclusionMap {
  /**
   * The default radius, as a share of the picture's shorter side at its median distance. It sets
   * the look, and is not derived from anything.
   */
  private static final double FITTED_RADIUS = 0.16;

  /**
   * A small weight for "not occluded", which prevails when a fragment is on none of the map's
   * surfaces.
   */
  private static final float UNSEEN_WEIGHT = 1e-4f;

  /** Below this total weight, a wider neighbourhood is searched. */
  private static final float ENOUGH_WEIGHT = 0.1f;

  /**
   * Lighter taps are skipped. When the map has the picture's size, that leaves one tap of the four.
   */
  private static final float NEGLIGIBLE_WEIGHT = 1e-3f;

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
    float[] hidden = BilateralBlur.of(grid, HorizonSearch.hidden(grid, radius, workers), workers);
    return new OcclusionMap(grid, hidden, (float) spec.strength());
  }

  /**
   * Gives each fragment's openness, from 0 to 1. Of the nearest pixels, those on the fragment's own
   * surface count, so edges stay sharp in a picture larger than the map.
   *
   * @param u from 0 at the picture's left edge to 1 at its right
   * @param v from 0 at the top to 1 at the bottom
   * @param position arrays of x, y and z, from the same origin as the map's
   */
  public void sample(
      int count, float[] u, float[] v, float[][] position, float[][] normal, float[] out) {
    Pool pool = new Pool(position, normal);
    for (int i = 0; i < count; i++) {
      float x = u[i] * grid.width();
      float y = v[i] * grid.height();
      pool.gather(i, x, y, 1);
      if (pool.weight < ENOUGH_WEIGHT) {
        // On an outline, the nearest pixels' centres may all show the surface beyond it.
        pool.gather(i, x, y, 3);
      }
      float share = pool.sum / (pool.weight + UNSEEN_WEIGHT);
      out[i] = share > 0 ? Math.max(0, 1 - strength * share) : 1;
    }
  }

  /** Sums the pixels round a fragment, weighted by how likely they are to be on its surface. */
  private final class Pool {
    private final float[][] position;
    private final float[][] normal;
    private float sum;
    private float weight;

    Pool(float[][] position, float[][] normal) {
      this.position = position;
      this.normal = normal;
    }

    void gather(int lane, float x, float y, int radius) {
      sum = 0;
      weight = 0;
      int right = (int) (x + 0.5f);
      int below = (int) (y + 0.5f);
      int endColumn = Math.min(grid.width(), right + radius);
      int endRow = Math.min(grid.height(), below + radius);
      for (int row = Math.max(0, below - radius); row < endRow; row++) {
        for (int column = Math.max(0, right - radius); column < endColumn; column++) {
          float tent = (radius - Math.abs(column + 0.5f - x)) * (radius - Math.abs(row + 0.5f - y));
          add(lane, row * grid.width() + column, tent);
        }
      }
    }

    private void add(int lane, int pixel, float tent) {
      if (tent > NEGLIGIBLE_WEIGHT && grid.pixelSize(pixel) > 0) {
        float likeness =
            grid.nearness(pixel, position[0][lane], position[1][lane], position[2][lane])
                * grid.agreement(pixel, normal[0][lane], normal[1][lane], normal[2][lane]);
        sum += tent * likeness * hidden[pixel];
        weight += tent * likeness;
      }
    }
  }
}
