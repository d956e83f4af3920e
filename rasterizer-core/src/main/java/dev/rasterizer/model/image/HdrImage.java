package dev.rasterizer.model.image;

/** A picture in linear light. It owns its array: nobody writes to it once it is shared. */
public final class HdrImage {
  private final int width;
  private final int height;
  private final float[] rgb;

  /** Wraps rows of red, green and blue, top row first, without copying them. */
  public HdrImage(int width, int height, float[] rgb) {
    if (width < 1 || height < 1 || 3L * width * height != rgb.length) {
      throw new IllegalArgumentException(
          rgb.length + " numbers do not make an image of " + width + "x" + height);
    }
    this.width = width;
    this.height = height;
    this.rgb = rgb;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public float[] rgb() {
    return rgb;
  }
}
