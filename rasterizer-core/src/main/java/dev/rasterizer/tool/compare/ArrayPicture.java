package dev.rasterizer.tool.compare;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.tool.data.NpyArray;

/**
 * Paints an array to be looked at: one channel as greys, and the first three of more as red, green
 * and blue, from the least value of a range to its greatest.
 */
final class ArrayPicture {
  private static final int BLACK = 0xff000000;
  private static final int NOT_A_NUMBER = 0xffff00ff;
  private static final int ABOVE_ALL = 0xffffe000;
  private static final int BELOW_ALL = 0xff0060ff;
  private static final int DARKEST_ABOVE_ZERO = 48;

  private final NpyArray array;
  private final ArrayLayout layout;
  private final ValueRange range;

  ArrayPicture(NpyArray array, ValueRange range) {
    this.array = array;
    this.layout = ArrayLayout.of(array);
    this.range = range;
  }

  Image draw(Workers workers) {
    int width = layout.width();
    int[] argb = new DeclaredSize(width, layout.height(), array.where()).newPixels();
    workers.forEach(
        layout.height(),
        (worker, y) -> {
          for (int x = 0, length = layout.lengthOfRow(y); x < length; x++) {
            argb[y * width + x] = color(y * width + x);
          }
        });
    return new Image(width, layout.height(), argb);
  }

  private int color(int pixel) {
    int argb = BLACK;
    for (int channel = 0; channel < Math.min(layout.channels(), 3); channel++) {
      double value = array.real(layout.indexOf(pixel, channel));
      if (!Double.isFinite(value)) {
        return Double.isNaN(value) ? NOT_A_NUMBER : value > 0 ? ABOVE_ALL : BELOW_ALL;
      }
      argb |= layout.channels() == 1 ? 0x010101 * grey(value) : level(value) << (16 - 8 * channel);
    }
    return argb;
  }

  /** In depths and ids, 0 stands for nothing. Left in the range, it would flatten the rest. */
  private int grey(double value) {
    if (range.least() != 0) {
      return level(value);
    }
    double share = range.shareOf(value, range.leastPositive());
    return value == 0 ? 0 : 255 - (int) Math.round((255 - DARKEST_ABOVE_ZERO) * (1 - share));
  }

  private int level(double value) {
    return (int) Math.round(255 * range.shareOf(value, range.least()));
  }
}
