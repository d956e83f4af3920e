package dev.rasterizer.model.scene;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.PixelRect;

/** The picture to make: its size, and how light becomes pixels. */
public record ImageSpec(
    int width, int height, int samples, Color background, ToneMap toneMap, double exposure) {
  public static final ImageSpec DEFAULT =
      new ImageSpec(1280, 720, 4, Color.hex("#20242b"), ToneMap.NONE, 1);

  /** How each sample is brought into 0..1. A plain background is neither exposed nor mapped. */
  public enum ToneMap {
    /** Clamped. */
    NONE,
    /** Khronos PBR Neutral. */
    NEUTRAL
  }

  public ImageSpec {
    if (width < 1 || height < 1 || width > Limits.IMAGE_SIDE || height > Limits.IMAGE_SIDE) {
      throw new IllegalArgumentException(
          "an image's sides must be from 1 to "
              + Limits.IMAGE_SIDE
              + " pixels, not "
              + width
              + "x"
              + height);
    }
    if (samples < 1 || samples > 16 || Integer.bitCount(samples) != 1) {
      throw new IllegalArgumentException("samples must be 1, 2, 4, 8 or 16, not " + samples);
    }
    if (!(exposure >= 0 && Double.isFinite(exposure))) {
      throw new IllegalArgumentException("exposure must be finite and not negative");
    }
  }

  public PixelRect whole() {
    return new PixelRect(0, 0, width, height);
  }

  public ImageSpec withSize(int newWidth, int newHeight) {
    return new ImageSpec(newWidth, newHeight, samples, background, toneMap, exposure);
  }

  public ImageSpec withSamples(int newSamples) {
    return new ImageSpec(width, height, newSamples, background, toneMap, exposure);
  }

  public ImageSpec withBackground(Color newBackground) {
    return new ImageSpec(width, height, samples, newBackground, toneMap, exposure);
  }

  public ImageSpec withTone(ToneMap newToneMap, double newExposure) {
    return new ImageSpec(width, height, samples, background, newToneMap, newExposure);
  }

  /** Throws an IllegalArgumentException unless a region lies inside the image. */
  public void checkHolds(PixelRect region) {
    if ((long) region.x() + region.width() > width
        || (long) region.y() + region.height() > height) {
      String named = region.x() + "," + region.y() + "," + region.width() + "," + region.height();
      throw new IllegalArgumentException(
          "the region " + named + " reaches outside the " + width + "x" + height + " image");
    }
  }

  /** Does the same for a pixel. */
  public void checkHolds(int x, int y) {
    if (x < 0 || y < 0 || x >= width || y >= height) {
      throw new IllegalArgumentException(
          "pixel " + x + "," + y + " is outside the " + width + "x" + height + " image");
    }
  }
}
