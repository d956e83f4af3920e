package dev.rasterizer.io.image.webp;

/** Undoes the transforms that take one channel from another (RFC 9649, 3.5.2 and 3.5.3). */
final class ColorTransforms {
  private static final int RED_AND_BLUE = 0x00ff00ff;

  private ColorTransforms() {}

  static void addGreen(int[] pixels, int width, int height) {
    for (int y = 0; y < height; y++) {
      addGreenToSpan(pixels, y * width, (y + 1) * width);
    }
  }

  static void undoCrossColor(int[] pixels, int width, int height, TileMap tiles) {
    for (int y = 0; y < height; y++) {
      for (int x = 0, end; x < width; x = end) {
        end = Math.min(width, tiles.endOfTile(x));
        int factors = tiles.valueAt(x, y);
        if ((factors & 0xffffff) != 0) {
          undoCrossColorInSpan(pixels, y * width + x, y * width + end, factors);
        }
      }
    }
  }

  private static void addGreenToSpan(int[] pixels, int from, int end) {
    for (int i = from; i < end; i++) {
      int pixel = pixels[i];
      int green = (pixel >> 8) & 0xff;
      int sums = (pixel & RED_AND_BLUE) + ((green << 16) | green);
      pixels[i] = (pixel & ~RED_AND_BLUE) | (sums & RED_AND_BLUE);
    }
  }

  /** Channels and factors count as signed bytes here, and the factors are in 32nds. */
  private static void undoCrossColorInSpan(int[] pixels, int from, int end, int factors) {
    int greenToRed = (byte) factors;
    int greenToBlue = (byte) (factors >> 8);
    int redToBlue = (byte) (factors >> 16);
    for (int i = from; i < end; i++) {
      int pixel = pixels[i];
      int green = (pixel << 16) >> 24;
      int red = (((pixel >> 16) + ((greenToRed * green) >> 5)) << 24) >> 24;
      int blue = pixel + ((greenToBlue * green) >> 5) + ((redToBlue * red) >> 5);
      pixels[i] = (pixel & ~RED_AND_BLUE) | ((red & 0xff) << 16) | (blue & 0xff);
    }
  }
}
