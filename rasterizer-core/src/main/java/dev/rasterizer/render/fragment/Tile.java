package dev.rasterizer.render.fragment;

import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ImageSpec;

/**
 * One cell of a fixed grid over the image: the unit of work. Its buffers fit a core's cache. A
 * region is cut from whole tiles, so it has exactly the pixels of the whole image.
 */
public record Tile(ImageSpec image, PixelRect region) {
  /** Pixels across a tile, and so in each row of its buffers. */
  public static final int WIDTH = 128;

  /** Returns the rows of pixels in a tile. */
  public static int height(int samples) {
    return Math.min(128, 512 / samples);
  }

  /** Returns the tile in a column and a row of the grid, cut off at the image's edges. */
  public static Tile at(ImageSpec image, int column, int row) {
    int height = height(image.samples());
    int x = column * WIDTH;
    int y = row * height;
    return new Tile(
        image,
        new PixelRect(
            x, y, Math.min(WIDTH, image.width() - x), Math.min(height, image.height() - y)));
  }

  /** Returns the image column of an index into the tile's pixels. */
  public int xOf(int pixel) {
    return region.x() + pixel % WIDTH;
  }

  public int yOf(int pixel) {
    return region.y() + pixel / WIDTH;
  }
}
