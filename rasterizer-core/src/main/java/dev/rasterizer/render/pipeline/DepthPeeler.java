package dev.rasterizer.render.pipeline;

import dev.rasterizer.render.film.LayeredFilm;
import dev.rasterizer.render.geometry.InstanceBvh;
import dev.rasterizer.render.raster.DepthKeys;
import dev.rasterizer.render.raster.Rasterizer;
import dev.rasterizer.render.raster.Viewport;
import dev.rasterizer.render.raster.VisibilityBuffer;

/**
 * Order-independent transparency by depth peeling (Everitt 2001). It draws the blended surfaces
 * again for each layer, and keeps at every sample the nearest one behind the last layer. That is
 * exact where surfaces intersect, and its memory does not grow with their number.
 */
final class DepthPeeler {
  private final VisibilityBuffer buffer;
  private final Rasterizer rasterizer;

  /** The opaque keys, kept while the visibility buffer is used for layers. */
  final long[] opaque;

  /** The keys of the current layer, and empty keys where there is no more. */
  final long[] layer;

  DepthPeeler(VisibilityBuffer buffer, Rasterizer rasterizer) {
    this.buffer = buffer;
    this.rasterizer = rasterizer;
    this.opaque = new long[buffer.keys.length];
    this.layer = new long[buffer.keys.length];
  }

  /** Finds the first layer over the opaque keys in the buffer, and returns whether there is one. */
  boolean first(InstanceBvh blended, Viewport viewport) {
    System.arraycopy(buffer.keys, 0, opaque, 0, opaque.length);
    return rasterizer.draw(blended, viewport) && separate();
  }

  /** Finds the layer behind the current one, at the samples that are still open. */
  boolean next(InstanceBvh blended, Viewport viewport, LayeredFilm film) {
    long[] keys = buffer.keys;
    long[] ceilings = buffer.ceilings();
    for (int sample = 0; sample < keys.length; sample++) {
      ceilings[sample] = layer[sample];
      keys[sample] =
          layer[sample] != DepthKeys.EMPTY && film.isOpen(sample)
              ? opaque[sample]
              : DepthKeys.CLOSED;
    }
    buffer.resetHierarchicalZ();
    return rasterizer.draw(blended, viewport) && separate();
  }

  private boolean separate() {
    long[] keys = buffer.keys;
    long any = 0;
    for (int sample = 0; sample < keys.length; sample++) {
      layer[sample] =
          keys[sample] == opaque[sample] || keys[sample] == DepthKeys.CLOSED
              ? DepthKeys.EMPTY
              : keys[sample];
      any |= layer[sample];
    }
    return any != 0;
  }
}
