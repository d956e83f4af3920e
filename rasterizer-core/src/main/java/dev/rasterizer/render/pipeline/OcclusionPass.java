package dev.rasterizer.render.pipeline;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.scene.OcclusionSpec;
import dev.rasterizer.render.occlusion.OcclusionMap;
import dev.rasterizer.render.raster.Rasterizer;
import dev.rasterizer.render.view.Projection;
import org.jspecify.annotations.Nullable;

/**
 * Draws a G-buffer of the whole picture, at a bounded size, and computes ambient occlusion from it.
 * Every region then sees the same occlusion.
 */
final class OcclusionPass {
  private static final double MOST_PIXELS = 1 << 20;

  private OcclusionPass() {}

  /** Returns the occlusion that an eye sees, or null if none is asked for. */
  static @Nullable OcclusionMap of(@Nullable OcclusionSpec spec, Eye eye, Workers workers) {
    if (spec == null) {
      return null;
    }
    double shrink =
        Math.sqrt(Math.max(1, (double) eye.image.width() * eye.image.height() / MOST_PIXELS));
    int width = (int) Math.ceil(eye.image.width() / shrink);
    int height = (int) Math.ceil(eye.image.height() / shrink);
    Projection projection =
        Resized.of(
            eye.projection,
            (double) width / eye.image.width(),
            (double) height / eye.image.height());
    Eye small = new Eye(eye.image.withSize(width, height), projection, eye.geometry);
    float[] positions = new float[3 * width * height];
    float[] normals = new float[positions.length];
    GBufferPass.scan(
        small,
        small.image.whole(),
        Rasterizer.Purpose.OCCLUSION,
        workers,
        (x, y, hit) -> {
          GBuffer.put(hit.point().minus(eye.viewer.origin()), positions, y * width + x);
          GBuffer.put(hit.normal(), normals, y * width + x);
        });
    return OcclusionMap.of(width, height, positions, normals, spec, workers);
  }
}
