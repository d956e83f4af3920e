package dev.rasterizer.render.pipeline;

import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.image.RowSink;
import dev.rasterizer.render.fragment.Tile;

/** Draws a frame a strip at a time, so that a picture of any size fits in memory. */
public final class Streaming {
  /** About how many pixels are usually in memory at once. */
  public static final int STRIP_PIXELS = 1 << 22;

  private Streaming() {}

  /** Passes a region on from the top, in strips of about this many pixels and whole tile rows. */
  public static void render(Frame frame, PixelRect region, int stripPixels, RowSink sink) {
    frame.image.checkHolds(region);
    int tileRows = Tile.height(frame.image.samples());
    int rows = tileRows * Math.max(1, stripPixels / region.width() / tileRows);
    int[] argb = new int[region.width() * Math.min(rows, region.height())];
    for (int top = region.y(); top < region.bottom(); ) {
      int bottom = Math.min(region.bottom(), top - top % tileRows + rows);
      frame.paint(new PixelRect(region.x(), top, region.width(), bottom - top), argb);
      sink.accept(argb, bottom - top);
      top = bottom;
    }
  }
}
