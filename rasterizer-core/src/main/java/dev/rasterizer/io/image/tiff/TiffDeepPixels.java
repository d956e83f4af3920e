package dev.rasterizer.io.image.tiff;

import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.DeepPixels;

/** Keeps a TIFF's samples as they were stored, and gives colours from them with no clamping. */
final class TiffDeepPixels implements DeepPixels {
  private final TiffPixelFormat format;
  private final int channels;
  private final int sampleBytes;

  /** Interleaved samples, each with its high byte first. */
  private final byte[] samples;

  TiffDeepPixels(TiffPixelFormat format, DeclaredSize size) {
    this.format = format;
    channels = format.channels();
    sampleBytes = (format.type().bits() + 7) / 8;
    int length = size.arrayLength((long) size.width() * size.height() * channels * sampleBytes);
    samples = size.allocate(() -> new byte[length]);
  }

  /** Returns whether pixels of this format hold more than 8 bits of a colour can. */
  static boolean isDeep(TiffPixelFormat format) {
    return format.type().bits() > 8 && format.photometric() != Photometric.PALETTE;
  }

  void set(int pixel, int channel, long sample) {
    int start = (pixel * channels + channel) * sampleBytes;
    for (int k = 0; k < sampleBytes; k++) {
      samples[start + k] = (byte) (sample >> (8 * (sampleBytes - 1 - k)));
    }
  }

  @Override
  public double sample(int pixel, int channel) {
    if (channel == ALPHA) {
      return format.alphaSample() == TiffPixelFormat.NO_ALPHA ? 1 : stored(pixel, channels - 1);
    }
    return switch (format.photometric()) {
      case BLACK_IS_ZERO -> straight(pixel, 0);
      case WHITE_IS_ZERO -> 1 - straight(pixel, 0);
      case CMYK -> (1 - straight(pixel, channel)) * (1 - straight(pixel, 3));
      default -> straight(pixel, channel);
    };
  }

  @Override
  public boolean fitsSixteenBits() {
    return format.type().fitsLevels()
        && !format.premultiplied()
        && format.photometric() != Photometric.CMYK;
  }

  private double straight(int pixel, int channel) {
    double alpha = format.premultiplied() ? stored(pixel, channels - 1) : 1;
    return alpha == 0 ? stored(pixel, channel) : stored(pixel, channel) / alpha;
  }

  private double stored(int pixel, int channel) {
    int start = (pixel * channels + channel) * sampleBytes;
    long sample = 0;
    for (int k = 0; k < sampleBytes; k++) {
      sample = sample << 8 | (samples[start + k] & 0xff);
    }
    return format.type().share(sample);
  }
}
