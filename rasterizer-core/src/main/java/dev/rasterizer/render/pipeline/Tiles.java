package dev.rasterizer.render.pipeline;

import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.render.fragment.Tile;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/** Hands out the tiles that a region touches. */
final class Tiles {
  private final ImageSpec image;
  private final int firstColumn;
  private final int firstRow;
  private final int columns;
  private final int count;

  /** By stretch: how many of its tiles have been asked for. */
  private final AtomicIntegerArray taken;

  Tiles(ImageSpec image, PixelRect region, int threads) {
    int height = Tile.height(image.samples());
    this.image = image;
    this.firstColumn = region.x() / Tile.WIDTH;
    this.firstRow = region.y() / height;
    this.columns = (region.right() - 1) / Tile.WIDTH - firstColumn + 1;
    this.count = columns * ((region.bottom() - 1) / height - firstRow + 1);
    this.taken = new AtomicIntegerArray(Math.min(threads, count));
  }

  int count() {
    return count;
  }

  /**
   * Returns the next tile for a worker; it may be called {@link #count} times in all. Each worker
   * starts on its own stretch of the region, so that it seldom waits for another's shadow page, and
   * then takes tiles from the others. Stretches run outwards from the middle, so that the quick
   * tiles at the edges come last and the threads finish together.
   */
  Tile next(int worker) {
    int stretches = taken.length();
    for (int stretch = worker; ; stretch = (stretch + 1) % stretches) {
      int first = (int) ((long) count * stretch / stretches);
      int end = (int) ((long) count * (stretch + 1) / stretches);
      int done = taken.getAndIncrement(stretch);
      if (done < end - first) {
        int index = 2 * stretch + 1 < stretches ? end - 1 - done : first + done;
        return Tile.at(image, firstColumn + index % columns, firstRow + index / columns);
      }
    }
  }

  /** Returns what two regions share, or null. */
  static @Nullable PixelRect overlap(PixelRect a, PixelRect b) {
    int x = Math.max(a.x(), b.x());
    int y = Math.max(a.y(), b.y());
    int width = Math.min(a.right(), b.right()) - x;
    int height = Math.min(a.bottom(), b.bottom()) - y;
    return width > 0 && height > 0 ? new PixelRect(x, y, width, height) : null;
  }
}
