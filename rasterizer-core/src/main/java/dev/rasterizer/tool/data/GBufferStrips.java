package dev.rasterizer.tool.data;

import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.render.pipeline.GBuffer;
import dev.rasterizer.render.pipeline.Picking;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frame's surfaces, a few rows at a time, so that a picture of any size fits in memory. The last
 * strip is kept: an ordinary picture is one strip, and is drawn once however often it is read.
 */
final class GBufferStrips {
  /** A little over 1920 × 1080; a pixel takes 24 bytes. */
  static final int USUAL_PIXELS = 1 << 21;

  private final Frame frame;
  private final int mostPixels;
  private @Nullable GBuffer last;

  GBufferStrips(Frame frame, int mostPixels) {
    this.frame = frame;
    this.mostPixels = mostPixels;
  }

  /** Returns the strips that make up a region, from the top. */
  List<PixelRect> of(PixelRect region) {
    int rows = Math.max(1, mostPixels / region.width());
    List<PixelRect> strips = new ArrayList<>();
    for (int y = region.y(); y < region.bottom(); y += rows) {
      strips.add(new PixelRect(region.x(), y, region.width(), Math.min(rows, region.bottom() - y)));
    }
    return strips;
  }

  GBuffer read(PixelRect strip) {
    if (last == null || !last.region().equals(strip)) {
      // Let go of the old strip before the new one is allocated.
      last = null;
      last = Picking.surfaces(frame, strip);
    }
    return last;
  }
}
