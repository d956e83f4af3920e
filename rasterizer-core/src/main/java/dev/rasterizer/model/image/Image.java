package dev.rasterizer.model.image;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An 8-bit picture with straight alpha. It owns its array: nobody writes to it once it is shared.
 */
public final class Image {
  private final int width;
  private final int height;
  private final int[] argb;
  private final @Nullable Supplier<DeepPixels> unrounded;

  /** Wraps rows of 0xAARRGGBB pixels, top row first, without copying them. */
  public Image(int width, int height, int[] argb) {
    this(width, height, argb, null);
  }

  private Image(int width, int height, int[] argb, @Nullable Supplier<DeepPixels> unrounded) {
    if (width < 1 || height < 1 || (long) width * height != argb.length) {
      throw new IllegalArgumentException(
          argb.length + " pixels do not make an image of " + width + "x" + height);
    }
    this.width = width;
    this.height = height;
    this.argb = argb;
    this.unrounded = unrounded;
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

  /** Returns this picture with a way to get the pixels that it was rounded from. */
  public Image roundedFrom(Supplier<DeepPixels> source) {
    return new Image(width, height, argb, source);
  }

  /** Returns whether this picture stands for one with more than 8 bits to a sample. */
  public boolean isDeep() {
    return unrounded != null;
  }

  /** Returns the 8-bit pixels alone, without what they were rounded from. */
  public Image rounded() {
    return unrounded == null ? this : new Image(width, height, argb);
  }

  /** Returns the pixels at full depth, which may mean decoding a file again. */
  public DeepPixels deepPixels() {
    return unrounded == null ? new Widened() : unrounded.get();
  }

  private final class Widened implements DeepPixels {
    @Override
    public double sample(int pixel, int channel) {
      return (argb[pixel] >> (channel == ALPHA ? 24 : 16 - 8 * channel) & 255) / 255.0;
    }

    @Override
    public boolean fitsSixteenBits() {
      return true;
    }
  }
}
