package dev.rasterizer;

import dev.rasterizer.model.image.PixelRect;

/**
 * A rectangle of pixels.
 *
 * @param x the leftmost column
 * @param y the top row
 * @param width the number of columns
 * @param height the number of rows
 */
public record Region(int x, int y, int width, int height) {
  /** Checks that the corner is not negative and that the region is not empty. */
  public Region {
    if (x < 0 || y < 0 || width < 1 || height < 1) {
      throw new IllegalArgumentException(
          "a region needs a corner of 0,0 or more and a size of 1x1 or more");
    }
  }

  PixelRect spec() {
    return new PixelRect(x, y, width, height);
  }
}
