package dev.rasterizer.model.image;

import dev.rasterizer.error.InputException;
import java.util.function.Supplier;

/** The size that a picture file claims, which is checked before any memory is spent on it. */
public record DeclaredSize(int width, int height, String where) {
  private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** Refuses a picture with no pixels, or with a side over {@code maxSide}. */
  public void checkSides(int maxSide) {
    if (width == 0 || height == 0) {
      throw refusal("has no pixels");
    }
    if (width < 0 || height < 0 || width > maxSide || height > maxSide) {
      throw refusal("is over the limit of " + maxSide + " pixels a side");
    }
  }

  /** Refuses a picture that the file is too short to hold, however well it is compressed. */
  public void checkFileHolds(long leastBytes, long fileBytes) {
    if (leastBytes > fileBytes) {
      throw refusal("cannot fit in " + fileBytes + " bytes: the file is truncated or damaged");
    }
  }

  /** Returns an array with one element for each pixel. */
  public int[] newPixels() {
    int length = arrayLength((long) width * height);
    return allocate(() -> new int[length]);
  }

  /** Returns a count of elements, unless no array can be that long. */
  public int arrayLength(long elements) {
    if (elements > LARGEST_ARRAY) {
      throw refusal("has too many pixels to hold in memory");
    }
    return (int) elements;
  }

  /** Makes a buffer that grows with the picture, and blames the file if it is too large to hold. */
  public <T> T allocate(Supplier<T> buffer) {
    long pixels = (long) width * height;
    try {
      return buffer.get();
    } catch (OutOfMemoryError e) {
      if (4 * pixels < Runtime.getRuntime().maxMemory() / 8) {
        throw e; // Something else filled the heap.
      }
      throw refusal(
          "needs at least "
              + ((4 * pixels) >> 20)
              + " MB, more than is free; give Java more with -Xmx");
    }
  }

  private InputException refusal(String reason) {
    String size = Integer.toUnsignedString(width) + "x" + Integer.toUnsignedString(height);
    return new InputException(where, "a picture of " + size + " " + reason);
  }
}
