package dev.rasterizer.render.occlusion;

import dev.rasterizer.base.parallel.Workers;

/**
 * A separable bilateral blur. It weights neighbours by position and normal, so it does not cross
 * edges or creases.
 */
final class BilateralBlur {
  /**
   * The kernel is a tent made of two 4-pixel boxes, so it cancels the 4 × 4 pattern of {@link
   * HorizonSearch}.
   */
  private static final int RADIUS = 3;

  private final SurfaceGrid grid;
  private final float[] source;
  private final boolean vertical;

  private BilateralBlur(SurfaceGrid grid, float[] source, boolean vertical) {
    this.grid = grid;
    this.source = source;
    this.vertical = vertical;
  }

  static float[] of(SurfaceGrid grid, float[] values, Workers workers) {
    float[] alongRows = new BilateralBlur(grid, values, false).apply(workers);
    return new BilateralBlur(grid, alongRows, true).apply(workers);
  }

  private float[] apply(Workers workers) {
    float[] result = new float[source.length];
    workers.forEach(grid.height(), (worker, y) -> fillRow(y, result));
    return result;
  }

  private void fillRow(int y, float[] result) {
    int length = vertical ? grid.height() : grid.width();
    for (int x = 0, pixel = y * grid.width(); x < grid.width(); x++, pixel++) {
      if (grid.pixelSize(pixel) > 0) {
        int place = vertical ? y : x;
        result[pixel] = mean(pixel, -Math.min(RADIUS, place), Math.min(RADIUS, length - 1 - place));
      }
    }
  }

  private float mean(int pixel, int first, int last) {
    int stride = vertical ? grid.width() : 1;
    float sum = (RADIUS + 1) * source[pixel];
    float total = RADIUS + 1;
    for (int offset = first; offset <= last; offset++) {
      int other = pixel + offset * stride;
      if (offset != 0 && grid.pixelSize(other) > 0) {
        float weight = (RADIUS + 1 - Math.abs(offset)) * likeness(pixel, other);
        sum += weight * source[other];
        total += weight;
      }
    }
    return sum / total;
  }

  private float likeness(int pixel, int other) {
    float[] positions = grid.positions();
    float[] normals = grid.normals();
    int at = 3 * other;
    return grid.nearness(pixel, positions[at], positions[at + 1], positions[at + 2])
        * grid.agreement(pixel, normals[at], normals[at + 1], normals[at + 2]);
  }
}
