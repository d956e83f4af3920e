package dev.rasterizer.model.image;

import java.util.Objects;

/**
 * An 8-bit picture with straight alpha. It owns its array: nobody writes to it once it is shared.
 */
public final class Image {
  private final int width;
  private final int height;
  private final int[] argb;

  /** Wraps rows of 0xAARRGGBB pixels, top row first, without copying them. */
  public Image(int width, int height, int[] argb) {
    if (width < 1 || height < 1 || (long) width * height != argb.length) {
      throw new IllegalArgumentException(
          argb.length + " pixels do not make an image of " + width + "x" + height);
    }
    this.width = width;
    this.height = height;
    this.argb = argb;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int[] argb() {
    return argb;
  }

  public int pixel(int x, int y) {
    return argb[y * width + Objects.checkIndex(x, width)];
  }
}
