package dev.rasterizer.tool.reconstruct;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** A set of pixels, which are numbered row after row. */
final class Mask {
  private final int width;
  private final int height;
  private final BitSet pixels;

  private Mask(int width, int height, BitSet pixels) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  static Mask of(int width, int height, IntPredicate member) {
    BitSet pixels = new BitSet(width * height);
    for (int pixel = 0; pixel < width * height; pixel++) {
      if (member.test(pixel)) {
        pixels.set(pixel);
      }
    }
    return new Mask(width, height, pixels);
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  boolean has(int pixel) {
    return pixels.get(pixel);
  }

  boolean isEmpty() {
    return pixels.isEmpty();
  }

  Mask or(Mask other) {
    BitSet result = (BitSet) pixels.clone();
    result.or(other.pixels);
    return new Mask(width, height, result);
  }

  Mask minus(Mask other) {
    BitSet result = (BitSet) pixels.clone();
    result.andNot(other.pixels);
    return new Mask(width, height, result);
  }

  Mask and(Mask other) {
    return minus(other.inverse());
  }

  Mask inverse() {
    BitSet result = (BitSet) pixels.clone();
    result.flip(0, width * height);
    return new Mask(width, height, result);
  }

  /** Returns this set with every pixel up to {@code radius} rows and columns from it. */
  Mask grown(int radius) {
    BitSet result = new BitSet(width * height);
    for (int start = pixels.nextSetBit(0); start >= 0; ) {
      int y = start / width;
      int end = Math.min(pixels.nextClearBit(start), (y + 1) * width);
      int left = Math.max(0, start - y * width - radius);
      int right = Math.min(width, end - y * width + radius);
      for (int row = Math.max(0, y - radius); row <= Math.min(height - 1, y + radius); row++) {
        result.set(row * width + left, row * width + right);
      }
      start = pixels.nextSetBit(end);
    }
    return new Mask(width, height, result);
  }

  /** Returns this set less every pixel up to {@code radius} rows and columns from its outside. */
  Mask shrunk(int radius) {
    return inverse().grown(radius).inverse();
  }

  /** Returns this set with every pixel that can be reached from it by steps within another. */
  Mask spreadThrough(Mask open) {
    BitSet result = (BitSet) pixels.clone();
    IntArrayList pending = IntArrayList.wrap(pixels.stream().toArray());
    while (!pending.isEmpty()) {
      int pixel = pending.popInt();
      for (int side = 0; side < 4; side++) {
        int next = neighbour(pixel, side);
        if (open.has(next) && !result.get(next)) {
          result.set(next);
          pending.push(next);
        }
      }
    }
    return new Mask(width, height, result);
  }

  /** Returns the pixel on side 0 to 3 of another, or that pixel itself at the picture's edge. */
  int neighbour(int pixel, int side) {
    return switch (side) {
      case 0 -> pixel % width > 0 ? pixel - 1 : pixel;
      case 1 -> pixel % width < width - 1 ? pixel + 1 : pixel;
      case 2 -> pixel >= width ? pixel - width : pixel;
      default -> pixel < width * (height - 1) ? pixel + width : pixel;
    };
  }
}
