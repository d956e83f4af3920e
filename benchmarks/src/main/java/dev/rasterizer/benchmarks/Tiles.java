package dev.rasterizer.benchmarks;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.shape.Shapes;
import dev.rasterizer.render.fragment.Tile;
import dev.rasterizer.render.geometry.Geometry;
import dev.rasterizer.render.geometry.ModelCache;
import dev.rasterizer.render.raster.Rasterizer;
import dev.rasterizer.render.raster.SampleGrid;
import dev.rasterizer.render.raster.Viewport;
import dev.rasterizer.render.view.View;
import java.util.List;

/** Small scenes that fill one tile, for timing a stage by itself. */
final class Tiles {
  static final PixelRect REGION = new PixelRect(0, 0, Tile.WIDTH, Tile.WIDTH);
  static final int PIXELS = Tile.WIDTH * Tile.WIDTH;

  /** A perspective view from the origin down -Z, a quarter turn wide. */
  static final Viewport VIEW =
      new Viewport(
          new View(Mat4.ofRows(64, 0, -64, 0, 0, -64, -64, 0, 0, 0, 0, 0.1, 0, 0, -1, 0)),
          Vec3.ZERO,
          1);

  private Tiles() {}

  /** Returns a sphere of so many segments round its equator, which fills most of the tile. */
  static Geometry sphere(int segments) {
    Mat4 placement = Mat4.translation(new Vec3(0, 0, -0.72));
    return new ModelCache()
        .flatten(
            List.of(ObjectSpec.of("sphere", ModelSpec.of(Shapes.sphere(segments)), placement)),
            Workers.SERIAL);
  }

  static void draw(Geometry geometry, SampleGrid grid, Rasterizer rasterizer) {
    grid.clear(0, 0, REGION.width(), REGION.height());
    rasterizer.draw(geometry.opaque(), VIEW);
  }
}
