package dev.rasterizer.tool.compare;

import dev.rasterizer.model.image.Image;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Small pictures for the tests of this package. */
final class Sketch {
  static final int BLACK = 0xff000000;
  static final int WHITE = 0xffffffff;

  private Sketch() {}

  static Image of(int width, int height, IntBinaryOperator pixel) {
    int[] argb = new int[width * height];
    Arrays.setAll(argb, at -> pixel.applyAsInt(at % width, at / width));
    return new Image(width, height, argb);
  }

  static Image flat(int width, int height, int argb) {
    return of(width, height, (x, y) -> argb);
  }

  static int grey(int level) {
    return BLACK | 0x010101 * level;
  }

  static Image withPixel(Image image, int x, int y, int argb) {
    return of(image.width(), image.height(), (i, j) -> i == x && j == y ? argb : image.pixel(i, j));
  }
}
