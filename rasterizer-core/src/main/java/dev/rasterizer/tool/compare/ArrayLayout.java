package dev.rasterizer.tool.compare;

import dev.rasterizer.tool.data.NpyArray;
import java.util.List;

/**
 * How an array's values are seen as pixels. One axis is a row, two are height × width, and three
 * are height × width × channels. Any axes before those are stacked as more rows.
 *
 * @param planePixels how far apart a pixel's channels lie: 1, unless the channels come first
 */
record ArrayLayout(int width, int height, int channels, int planePixels) {
  /** A shape such as (3, 480, 640) is channels × height × width, as PyTorch has it. */
  private static final int MOST_LEADING_CHANNELS = 4;

  private static final int MOST_TRAILING_CHANNELS = 16;

  static ArrayLayout of(NpyArray array) {
    if (array.size() == 0) {
      return new ArrayLayout(1, 1, 0, 1);
    }
    List<Integer> shape = array.shape();
    int axes = shape.size();
    int last = axes == 0 ? 1 : shape.get(axes - 1);
    if (axes < 3) {
      return new ArrayLayout(last, array.size() / last, 1, 1);
    }
    int first = shape.get(axes - 3);
    int middle = shape.get(axes - 2);
    return first <= MOST_LEADING_CHANNELS && last > MOST_TRAILING_CHANNELS
        ? new ArrayLayout(last, array.size() / last / first, first, middle * last)
        : new ArrayLayout(middle, array.size() / middle / last, last, 1);
  }

  /** Returns the index, in C order, of one channel of a pixel. */
  int indexOf(int pixel, int channel) {
    return planePixels == 1
        ? pixel * channels + channel
        : (pixel / planePixels * channels + channel) * planePixels + pixel % planePixels;
  }
}
