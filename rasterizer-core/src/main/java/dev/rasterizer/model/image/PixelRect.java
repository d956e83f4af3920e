package dev.rasterizer.model.image;

/** A rectangle of pixels; (x, y) is its top-left one. */
public record PixelRect(int x, int y, int width, int height) {
  public PixelRect {
    if (x < 0 || y < 0 || width < 1 || height < 1) {
      throw new IllegalArgumentException(
          "a region needs a corner of 0,0 or more and a size of 1x1 or more");
    }
  }

  /** Returns the column just past the region. */
  public int right() {
    return x + width;
  }

  /** Returns the row just below the region. */
  public int bottom() {
    return y + height;
  }

  /** Returns the count of pixels, if an array can hold that many times {@code numbersEach}. */
  public int pixelsToHold(int numbersEach) {
    if ((long) width * height * numbersEach > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(
          width
              + "x"
              + height
              + " pixels are too many to hold at once; write them to a file, or take a region");
    }
    return width * height;
  }
}
