package dev.rasterizer.tool.compare;

import dev.rasterizer.model.image.Image;
import org.jspecify.annotations.Nullable;

/** A picture's size in pixels. */
public record PictureSize(int width, int height) {
  public static PictureSize of(Image image) {
    return new PictureSize(image.width(), image.height());
  }

  public long pixels() {
    return (long) width * height;
  }

  // Written out because a record's own equals costs a cold JVM tens of milliseconds to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PictureSize size && width == size.width && height == size.height;
  }

  @Override
  public int hashCode() {
    return 31 * width + height;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
