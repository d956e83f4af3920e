package dev.rasterizer.model.image;

/** Pixels of 16-bit samples. */
public final class SixteenBitPixels implements DeepPixels {
  private final char[] samples;
  private final int channels;

  /**
   * Wraps interleaved samples without copying them.
   *
   * @param channels 1 for grey, 2 for grey and alpha, 3 for RGB or 4 for RGBA
   */
  public SixteenBitPixels(char[] samples, int channels) {
    this.samples = samples;
    this.channels = channels;
  }

  @Override
  public double sample(int pixel, int channel) {
    int first = pixel * channels;
    if (channel == ALPHA) {
      return channels % 2 == 0 ? samples[first + channels - 1] / 65535.0 : 1;
    }
    return samples[channels < 3 ? first : first + channel] / 65535.0;
  }

  @Override
  public boolean fitsSixteenBits() {
    return true;
  }
}
