package dev.rasterizer.pipeline;

import dev.rasterizer.fragment.Tile;
import dev.rasterizer.image.Region;
import dev.rasterizer.scene.ImageSpec;
import org.jspecify.annotations.Nullable;

/** The tiles that a region touches, as numbered tasks. */
final class Tiles {
  private final ImageSpec image;
  private final int firstColumn;
  private final int firstRow;
  private final int columns;
  private final int count;

  Tiles(ImageSpec image, Region region) {
    int height = Tile.height(image.samples());
    this.image = image;
    this.firstColumn = region.x() / Tile.WIDTH;
    this.firstRow = region.y() / height;
    this.columns = (region.right() - 1) / Tile.WIDTH - firstColumn + 1;
    this.count = columns * ((region.bottom() - 1) / height - firstRow + 1);
  }

  int count() {
    return count;
  }

  /**
   * Returns a task's tile. Tasks go through several distant stretches of the region in turn, one
   * for each thread, so that threads seldom wait for the same shadow page and each keeps its cache
   * warm.
   */
  Tile get(int task, int threads) {
    int stretch = task % threads;
    int index = stretch * (count / threads) + Math.min(stretch, count % threads) + task / threads;
    return Tile.at(image, firstColumn + index % columns, firstRow + index / columns);
  }

  /** Returns what two regions share, or null. */
  static @Nullable Region overlap(Region a, Region b) {
    int x = Math.max(a.x(), b.x());
    int y = Math.max(a.y(), b.y());
    int width = Math.min(a.right(), b.right()) - x;
    int height = Math.min(a.bottom(), b.bottom()) - y;
    return width > 0 && height > 0 ? new Region(x, y, width, height) : null;
  }
}
