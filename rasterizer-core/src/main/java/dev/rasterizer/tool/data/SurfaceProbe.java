package dev.rasterizer.tool.data;

import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.render.pipeline.Picking;
import dev.rasterizer.tool.access.Internals;

/** Looks for any surface in a view, band by band from the middle, and stops at the first. */
final class SurfaceProbe {
  private static final int BAND_ROWS = 16;

  /** Bands of a larger picture are left out evenly. */
  private static final int MOST_PIXELS = 1 << 22;

  private SurfaceProbe() {}

  static boolean findsAny(Scene scene, Renderer renderer) {
    Frame frame = Internals.get().frame(renderer, scene);
    int width = scene.width();
    int height = scene.height();
    if (Picking.pick(frame, width / 2, height / 2).isPresent()) {
      return true;
    }
    int step = BAND_ROWS * (1 + (int) ((long) width * height / MOST_PIXELS));
    int bands = (height + step - 1) / step;
    for (int i = 0; i < bands; i++) {
      int top = (i + bands / 2) % bands * step;
      PixelRect band = new PixelRect(0, top, width, Math.min(BAND_ROWS, height - top));
      if (holdsAny(Picking.surfaces(frame, band).ids())) {
        return true;
      }
    }
    return false;
  }

  private static boolean holdsAny(int[] ids) {
    for (int id : ids) {
      if (id != 0) {
        return true;
      }
    }
    return false;
  }
}
