package dev.rasterizer.render.shadow;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.raster.DepthKeys;
import dev.rasterizer.render.raster.Rasterizer;
import dev.rasterizer.render.raster.SampleGrid;
import dev.rasterizer.render.raster.SamplePattern;
import dev.rasterizer.render.raster.Viewport;
import dev.rasterizer.render.view.View;
import java.util.Queue;

/** The first pass: draws one page of a shadow map. One thread owns it. */
final class PagePainter {
  /**
   * A page covers 2 to this power texels a side, and stores a border of one more for the filter.
   */
  static final int SIDE_BITS = 7;

  static final int SIDE = 1 << SIDE_BITS;
  static final int STRIDE = SIDE + 4;
  static final int LENGTH = STRIDE * STRIDE;

  /** The page that no caster touches. */
  static final int[] EMPTY = {};

  /**
   * The slope-scaled depth bias, in texels. The filter reaches 1.5 texels and a hard comparison
   * 0.5; the normal offset in {@link ShadowLookups} makes up the rest. The split is empirical, and
   * {@code ShadowAgreementTest} checks both for acne and for shadows that come away from their
   * casters.
   */
  private static final double FILTERED_BIAS = 1.1;

  private static final double HARD_BIAS = 0.2;

  private final SampleGrid grid = new SampleGrid(new SamplePattern(1), STRIDE, STRIDE);
  private final Rasterizer rasterizer = new Rasterizer(grid, Rasterizer.Purpose.SHADOW);
  private boolean dirty = true;

  /** Returns the nearness bits of the page whose own texels start at (x, y), or {@link #EMPTY}. */
  int[] paint(ShadowMap map, int layer, int x, int y, Queue<int[]> spareArrays) {
    if (dirty) {
      grid.clear(0, 0, SIDE + 2, SIDE + 2);
    }
    grid.setSlopeBias(map.filtered ? FILTERED_BIAS : HARD_BIAS);
    double[] rows = map.layout.clipFromWorld(layer).toRows();
    for (int k = 0; k < 4; k++) {
      rows[k] -= (x - 1) * rows[12 + k];
      rows[4 + k] -= (y - 1) * rows[12 + k];
    }
    dirty = rasterizer.draw(map.casters, new Viewport(new View(Mat4.ofRows(rows)), Vec3.ZERO, 1));
    if (!dirty) {
      return EMPTY;
    }
    int[] page = spareArrays.poll();
    return copyNearness(grid.keys, page == null ? new int[LENGTH] : page);
  }

  private static int[] copyNearness(long[] keys, int[] page) {
    for (int i = 0; i < LENGTH; i++) {
      page[i] = DepthKeys.nearnessBits(keys[i]);
    }
    return page;
  }
}
