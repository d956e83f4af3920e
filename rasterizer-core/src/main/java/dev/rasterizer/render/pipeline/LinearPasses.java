package dev.rasterizer.render.pipeline;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.render.raster.SampleGrid;
import dev.rasterizer.render.raster.Viewport;
import dev.rasterizer.render.raster.VisibilityBuffer;
import dev.rasterizer.render.view.Projection;

/** The one pass of a camera that keeps lines straight. */
final class LinearPasses implements Passes {
  private final Projection projection;
  private final Viewport viewport;
  private final SampleGrid grid;

  LinearPasses(Eye eye, SampleGrid grid) {
    this.projection = eye.projection;
    this.viewport = new Viewport(((Projection.Linear) projection).view(), eye.viewer.origin(), 1);
    this.grid = grid;
  }

  @Override
  public Passes through(Eye other) {
    return new LinearPasses(other, grid);
  }

  @Override
  public VisibilityBuffer buffer() {
    return grid;
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public Viewport begin(int pass, PixelRect tile, Open open) {
    grid.clear(tile.x(), tile.y(), tile.width(), tile.height());
    return viewport;
  }

  @Override
  public double depth(int sample, Vec3 point) {
    return point.minus(projection.eye()).dot(projection.forward());
  }

  @Override
  public int lookFar(int x, int y, float[][] direction, int at) {
    Vec3 ray = viewport.direction(x + 0.5, y + 0.5).unit();
    direction[0][at] = (float) ray.x();
    direction[1][at] = (float) ray.y();
    direction[2][at] = (float) ray.z();
    return grid.pattern.fullMask();
  }
}
