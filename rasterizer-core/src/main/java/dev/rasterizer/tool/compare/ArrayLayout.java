package dev.rasterizer.tool.compare;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.tool.data.NpyArray;
import java.util.List;

/**
 * How an array's values are seen as pixels. One axis is a row, two are height × width, and three
 * are height × width × channels. Any axes before those are stacked as more rows.
 *
 * @param pixels how many hold values: all, but for the end of a folded layout's last row
 * @param planePixels how far apart a pixel's channels lie: 1, unless the channels come first
 */
record ArrayLayout(int width, int pixels, int channels, int planePixels, boolean folded) {
  /** A shape such as (3, 480, 640) is channels × height × width, as PyTorch has it. */
  private static final int MOST_LEADING_CHANNELS = 4;

  private static final int MOST_TRAILING_CHANNELS = 16;

  static ArrayLayout of(NpyArray array) {
    if (array.size() == 0) {
      return of(1, 1, 0, 1);
    }
    List<Integer> shape = array.shape();
    int axes = shape.size();
    int last = axes == 0 ? 1 : shape.get(axes - 1);
    if (axes < 3) {
      return of(last, array.size(), 1, 1);
    }
    int first = shape.get(axes - 3);
    int middle = shape.get(axes - 2);
    return first <= MOST_LEADING_CHANNELS && last > MOST_TRAILING_CHANNELS
        ? of(last, array.size() / first, first, middle * last)
        : of(middle, array.size() / last, last, 1);
  }

  /** Pixels that would make a side too long for any picture are folded into a square. */
  private static ArrayLayout of(int width, int pixels, int channels, int planePixels) {
    boolean folded = Math.max(width, pixels / width) > Limits.IMAGE_SIDE;
    int across = folded ? (int) Math.ceil(Math.sqrt(pixels)) : width;
    return new ArrayLayout(across, pixels, channels, planePixels, folded);
  }

  int height() {
    return (pixels - 1) / width + 1;
  }

  /** Returns how many pixels of a row hold values. */
  int lengthOfRow(int y) {
    return Math.min(width, pixels - y * width);
  }

  /** Returns the index, in C order, of one channel of a pixel. */
  int indexOf(int pixel, int channel) {
    return planePixels == 1
        ? pixel * channels + channel
        : (pixel / planePixels * channels + channel) * planePixels + pixel % planePixels;
  }
}
