package dev.rasterizer.render.occlusion;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Horizon-based ambient occlusion (Bavoil, Sainz and Dimitrov 2008). It walks away from each pixel
 * in several directions, and {@link Slice} integrates the sky below the horizon that it finds.
 *
 * <p>The pixels of each 4 × 4 tile use different directions, and {@link BilateralBlur} averages
 * their results.
 */
final class HorizonSearch {
  private static final int DIRECTIONS = 6;
  private static final int STEPS = 7;
  private static final int TILE_PIXELS = 16;

  /** The 4 × 4 Bayer matrix, so that neighbours differ as much as they can. */
  private static final int[] TILE = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

  private final SurfaceGrid grid;
  private final @Nullable Vec3 parallelToEye;
  private final float perRadius;
  private final float[] cosines = new float[TILE_PIXELS * DIRECTIONS];
  private final float[] sines = new float[TILE_PIXELS * DIRECTIONS];
  private final float[] firstSteps = new float[TILE_PIXELS * DIRECTIONS];

  private HorizonSearch(SurfaceGrid grid, double radius) {
    this.grid = grid;
    parallelToEye = ParallelRays.toEye(grid).orElse(null);
    perRadius = (float) (1 / radius);
    for (int walk = 0; walk < cosines.length; walk++) {
      int slot = walk % DIRECTIONS * TILE_PIXELS + walk / DIRECTIONS;
      double angle = 2 * Math.PI * (slot + 0.5) / cosines.length;
      cosines[walk] = (float) StrictMath.cos(angle);
      sines[walk] = (float) StrictMath.sin(angle);
      // The golden ratio spreads the steps evenly among walks that go nearly the same way.
      firstSteps[walk] = (float) (slot * 0.6180339887498949 % 1);
    }
  }

  /** Returns each pixel's hidden share, from 0 to 1, counting surfaces within the radius. */
  static float[] hidden(SurfaceGrid grid, double radius, Workers workers) {
    HorizonSearch horizons = new HorizonSearch(grid, radius);
    float[] hidden = new float[grid.width() * grid.height()];
    workers.forEach(grid.height(), (worker, y) -> horizons.fillRow(y, hidden));
    return hidden;
  }

  private void fillRow(int y, float[] hidden) {
    float farthest = Math.max(grid.width(), grid.height()) / 2f;
    Slice slice = new Slice(grid, perRadius);
    for (int x = 0, pixel = y * grid.width(); x < grid.width(); x++, pixel++) {
      float reach = 1 / (grid.pixelSize(pixel) * perRadius);
      if (grid.pixelSize(pixel) > 0 && reach > 1) {
        slice.moveTo(pixel, parallelToEye);
        int firstWalk = TILE[(y & 3) * 4 + (x & 3)] * DIRECTIONS;
        float sum = 0;
        for (int walk = firstWalk; walk < firstWalk + DIRECTIONS; walk++) {
          walk(x, y, walk, Math.min(reach, farthest), slice);
          sum += slice.finish();
        }
        hidden[pixel] = sum / DIRECTIONS;
      }
    }
  }

  /** Samples the pixels up to {@code reach} away, in growing steps. */
  private void walk(int x, int y, int walk, float reach, Slice slice) {
    for (int step = 0; step < STEPS; step++) {
      float along = (step + firstSteps[walk]) * (1f / STEPS);
      float distance = 1 + (reach - 1) * along * along;
      float toX = x + 0.5f + cosines[walk] * distance;
      float toY = y + 0.5f + sines[walk] * distance;
      if (toX < 0 || toY < 0 || toX >= grid.width() || toY >= grid.height()) {
        return;
      }
      slice.meet(((int) toY) * grid.width() + (int) toX);
    }
  }
}
