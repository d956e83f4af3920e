package dev.rasterizer.tool.data;

import dev.rasterizer.render.pipeline.GBuffer;

/**
 * Greys from white, for the nearest depth, to dark, for the farthest. A central camera's are linear
 * in 1/depth, which leaves the foreground its contrast when a ground runs to the horizon.
 */
final class DepthPalette implements Palette {
  private static final int DARKEST = 32;

  private final boolean parallel;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  DepthPalette(boolean parallel) {
    this.parallel = parallel;
  }

  /** Widens the range to take in some more pixels. */
  void include(GBuffer surfaces) {
    int[] ids = surfaces.ids();
    for (int i = 0; i < ids.length; i++) {
      if (ids[i] != 0) {
        double nearness = nearness(surfaces.depth()[i]);
        least = Math.min(least, nearness);
        most = Math.max(most, nearness);
      }
    }
  }

  @Override
  public int rgb(GBuffer surfaces, int pixel) {
    // Rounding alone should not turn a wall that faces the camera into noise.
    double span = Math.max(most - least, Math.max(Math.abs(most) * 1e-3, Double.MIN_NORMAL));
    double share = (most - nearness(surfaces.depth()[pixel])) / span;
    return 0x010101 * (255 - (int) Math.round((255 - DARKEST) * share));
  }

  private double nearness(float depth) {
    return parallel ? -depth : 1.0 / Math.max(depth, Float.MIN_NORMAL);
  }
}
