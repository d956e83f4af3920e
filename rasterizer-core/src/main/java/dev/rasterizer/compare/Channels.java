package dev.rasterizer.compare;

/** Arithmetic on the four channels of two 0xAARRGGBB pixels. */
final class Channels {
  private Channels() {}

  /** Returns the largest difference in any channel. */
  static int levelsBetween(int a, int b) {
    int alphaOrRed = Math.max(Math.abs(minus(a, b, 24)), Math.abs(minus(a, b, 16)));
    int greenOrBlue = Math.max(Math.abs(minus(a, b, 8)), Math.abs(minus(a, b, 0)));
    return Math.max(alphaOrRed, greenOrBlue);
  }

  static int squaredError(int a, int b) {
    int alpha = minus(a, b, 24);
    int red = minus(a, b, 16);
    int green = minus(a, b, 8);
    int blue = minus(a, b, 0);
    return alpha * alpha + red * red + green * green + blue * blue;
  }

  /** Returns the Rec. 601 luma, 0 to 255, of a pixel laid over mid-grey. */
  static int luma(int argb) {
    int luma = (77 * (argb >> 16 & 255) + 150 * (argb >> 8 & 255) + 29 * (argb & 255) + 128) >> 8;
    int alpha = argb >>> 24;
    return alpha == 255 ? luma : (luma * alpha + 128 * (255 - alpha) + 127) / 255;
  }

  private static int minus(int a, int b, int shift) {
    return (a >> shift & 255) - (b >> shift & 255);
  }
}
