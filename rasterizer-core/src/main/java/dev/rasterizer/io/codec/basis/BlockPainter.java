package dev.rasterizer.io.codec.basis;

import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;

/** Paints a picture from its blocks of 4x4 pixels, which are numbered in rows from the top left. */
abstract class BlockPainter {
  private final int[] edgeBlock = new int[16];

  /** Returns the number of blocks that cover a side. */
  static int blocksAlong(int pixels) {
    return (pixels + 3) >>> 2;
  }

  /** Writes one block's four rows of 0xAARRGGBB pixels, {@code stride} apart. */
  abstract void paint(int block, int[] pixels, int at, int stride);

  final Image paintAll(DeclaredSize size) {
    Image image = new Image(size.width(), size.height(), size.newPixels());
    for (int y = 0; y < size.height(); y += 4) {
      paintRow(image, y);
    }
    return image;
  }

  private void paintRow(Image image, int y) {
    int width = image.width();
    int[] pixels = image.argb();
    int rows = Math.min(4, image.height() - y);
    int block = y / 4 * blocksAlong(width);
    for (int x = 0; x < width; x += 4, block++) {
      if (rows == 4 && width - x >= 4) {
        paint(block, pixels, y * width + x, width);
      } else {
        paint(block, edgeBlock, 0, 4);
        for (int row = 0; row < rows; row++) {
          int at = (y + row) * width + x;
          System.arraycopy(edgeBlock, 4 * row, pixels, at, Math.min(4, width - x));
        }
      }
    }
  }
}
