package dev.rasterizer.tool.compare;

import dev.rasterizer.model.image.Image;

/**
 * Vyšniauskas's test for an anti-aliased pixel, as pixelmatch 5 applies it: the pixel lies on a
 * slope of brightness, and one end of the slope is a flat area in both pictures.
 */
final class Antialiasing {
  private static final int MOST_TWINS_ON_A_SLOPE = 2;

  private final int[] first;
  private final int[] second;
  private final int width;
  private final int height;

  Antialiasing(Image first, Image second) {
    this.first = first.argb();
    this.second = second.argb();
    width = first.width();
    height = first.height();
  }

  boolean explains(int x, int y) {
    return isOnSlope(first, x, y) || isOnSlope(second, x, y);
  }

  private boolean isOnSlope(int[] pixels, int x, int y) {
    int centre = y * width + x;
    double own = Yiq.brightness(pixels[centre]);
    int twins = borderTwins(x, y);
    double rise = 0;
    double fall = 0;
    int brightest = -1;
    int darkest = -1;
    // Columns first: of two equally extreme neighbours, pixelmatch keeps the one met in this order.
    for (int column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
      for (int row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
        int at = row * width + column;
        double step = Yiq.brightness(pixels[at]) - own;
        if (step > rise) {
          rise = step;
          brightest = at;
        } else if (step < fall) {
          fall = step;
          darkest = at;
        } else if (step == 0 && at != centre && ++twins > MOST_TWINS_ON_A_SLOPE) {
          return false;
        }
      }
    }
    return brightest >= 0 && darkest >= 0 && (isFlatInBoth(brightest) || isFlatInBoth(darkest));
  }

  private boolean isFlatInBoth(int at) {
    return isFlat(first, at % width, at / width) && isFlat(second, at % width, at / width);
  }

  private boolean isFlat(int[] pixels, int x, int y) {
    int own = pixels[y * width + x];
    int twins = borderTwins(x, y) - 1; // The loop meets the pixel itself too.
    for (int row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
      for (int column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
        twins += pixels[row * width + column] == own ? 1 : 0;
      }
    }
    return twins > MOST_TWINS_ON_A_SLOPE;
  }

  /** All that lies outside the picture counts as one neighbour of the same colour. */
  private int borderTwins(int x, int y) {
    return x == 0 || y == 0 || x == width - 1 || y == height - 1 ? 1 : 0;
  }
}
