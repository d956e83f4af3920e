package dev.rasterizer.tool.compare;

/** Arithmetic on the four channels of two 0xAARRGGBB pixels. */
final class Channels {
  private Channels() {}

  /** Returns the largest difference in any channel. */
  static int levelsBetween(int a, int b) {
    int alphaOrRed = greater(abs(minus(a, b, 24)), abs(minus(a, b, 16)));
    int greenOrBlue = greater(abs(minus(a, b, 8)), abs(minus(a, b, 0)));
    return greater(alphaOrRed, greenOrBlue);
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
    return argb >>> 24 == 255 ? opaqueLuma(argb) : overGrey(opaqueLuma(argb), argb >>> 24);
  }

  /** Weighs red and blue in one product, whose upper half holds their sum. */
  private static int opaqueLuma(int argb) {
    return ((argb & 0xff00ff) * 0x1d_004d + (argb & 0xff00) * 0x9600 + 0x80_0000) >>> 24;
  }

  private static int overGrey(int luma, int alpha) {
    return (luma * alpha + 128 * (255 - alpha) + 127) / 255;
  }

  /** Unlike Math.abs, this has no branch to mispredict before the JIT is warm. */
  static int abs(int value) {
    return (value ^ (value >> 31)) - (value >> 31);
  }

  static int greater(int a, int b) {
    return a - ((a - b) & ((a - b) >> 31));
  }

  private static int minus(int a, int b, int shift) {
    return (a >> shift & 255) - (b >> shift & 255);
  }
}
