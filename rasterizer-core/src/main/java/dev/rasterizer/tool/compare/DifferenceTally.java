package dev.rasterizer.tool.compare;

import dev.rasterizer.model.image.PixelRect;
import org.jspecify.annotations.Nullable;

/** Running totals over changed pixels. All are integers, so the order of adding cannot matter. */
final class DifferenceTally {
  private final long[] counts = new long[Mark.KINDS];
  private final Extent different = new Extent();
  private long differentLevels;
  private int maxLevels;
  private long squaredError;
  private int changedBits;

  /** Notes a changed pixel's error, whether or not the pixel counts. */
  void addError(int expected, int actual) {
    squaredError += Channels.squaredError(expected, actual);
    changedBits |= expected ^ actual;
  }

  void add(byte mark, int levels, int x, int y) {
    counts[mark]++;
    if (mark == Mark.DIFFERENT) {
      different.add(x, y);
      differentLevels += levels;
      maxLevels = Math.max(maxLevels, levels);
    } else if (mark == Mark.TOLERATED) {
      maxLevels = Math.max(maxLevels, levels);
    }
  }

  /**
   * Marks each changed pixel of a row, of which there is at least one, as different, and adds it.
   * It repeats {@link Channels}' arithmetic, which the JIT's first tier would not inline.
   */
  void addExactRow(int[] expected, int[] actual, int y, byte[] marks) {
    int start = y * marks.length;
    int pixels = 0;
    int levelSum = 0;
    int most = maxLevels;
    int bits = 0;
    long squares = 0;
    for (int x = 0; x < marks.length; x++) {
      int a = expected[start + x];
      int b = actual[start + x];
      if (a != b) {
        int alpha = (a >>> 24) - (b >>> 24);
        int red = (a >> 16 & 255) - (b >> 16 & 255);
        int green = (a >> 8 & 255) - (b >> 8 & 255);
        int blue = (a & 255) - (b & 255);
        int levels =
            Channels.greater(
                Channels.greater(Channels.abs(alpha), Channels.abs(red)),
                Channels.greater(Channels.abs(green), Channels.abs(blue)));
        squares += alpha * alpha + red * red + green * green + blue * blue;
        levelSum += levels;
        most = Channels.greater(most, levels);
        bits |= a ^ b;
        pixels++;
        marks[x] = Mark.DIFFERENT;
      }
    }
    counts[Mark.DIFFERENT] += pixels;
    different.addRow(marks, y, pixels);
    differentLevels += levelSum;
    maxLevels = most;
    squaredError += squares;
    changedBits |= bits;
  }

  void add(DifferenceTally other) {
    for (int mark = 0; mark < Mark.KINDS; mark++) {
      counts[mark] += other.counts[mark];
    }
    different.add(other.different);
    differentLevels += other.differentLevels;
    maxLevels = Math.max(maxLevels, other.maxLevels);
    squaredError += other.squaredError;
    changedBits |= other.changedBits;
  }

  long count(byte mark) {
    return counts[mark];
  }

  int maxLevels() {
    return maxLevels;
  }

  boolean isEmpty() {
    return changedBits == 0;
  }

  @Nullable PixelRect bounds() {
    return different.bounds();
  }

  double meanLevels() {
    return different.pixels() == 0 ? 0 : (double) differentLevels / different.pixels();
  }

  /** Alpha is a fourth channel only if it changed, so opaque pictures get the usual RGB figure. */
  double psnr(long pixels) {
    int channels = changedBits >>> 24 == 0 ? 3 : 4;
    return isEmpty()
        ? Double.POSITIVE_INFINITY
        : 10 * StrictMath.log10(255.0 * 255 * channels * pixels / squaredError);
  }
}
