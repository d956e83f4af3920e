package dev.rasterizer.render.pipeline;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.render.fragment.Tile;
import dev.rasterizer.render.raster.SampleGrid;
import dev.rasterizer.render.raster.SamplePattern;
import dev.rasterizer.render.raster.ScatteredSamples;
import dev.rasterizer.render.raster.Viewport;
import dev.rasterizer.render.raster.VisibilityBuffer;
import dev.rasterizer.render.view.Projection;
import org.jspecify.annotations.Nullable;

/**
 * The rasterizer passes that cover a camera's rays through one tile, each with a linear view. A
 * linear camera has one pass; a curved one has a pass for each segment of its rays and each cube
 * face they point at. One thread owns it.
 */
sealed interface Passes permits LinearPasses, CurvedPasses {
  /** Says which samples still look for a surface. */
  interface Open {
    boolean isOpen(int sample);
  }

  static Passes of(Eye eye, int samples) {
    SamplePattern pattern = new SamplePattern(samples);
    int rows = Tile.height(samples);
    return eye.projection instanceof Projection.Curved
        ? new CurvedPasses(eye, new ScatteredSamples(pattern, Tile.WIDTH, rows))
        : new LinearPasses(eye, new SampleGrid(pattern, Tile.WIDTH, rows));
  }

  /** Returns the passes of another eye of the same kind, which take over this one's buffers. */
  Passes through(Eye other);

  VisibilityBuffer buffer();

  int count();

  /**
   * Clears the visibility buffer for a pass and returns its view, or null if no sample takes part.
   * Passes come in order.
   */
  @Nullable Viewport begin(int pass, PixelRect tile, Open open);

  /** Returns the depth of a point that a sample saw in the current pass. */
  double depth(int sample, Vec3 point);

  /**
   * Writes the unit direction in which a pixel sees the background, and returns the mask of its
   * samples that have a ray.
   */
  int lookFar(int x, int y, float[][] direction, int at);
}
