package dev.rasterizer.tool.compare;

import dev.rasterizer.model.image.PixelRect;
import org.jspecify.annotations.Nullable;

/**
 * Running totals over changed pixels. Those of 8-bit pictures are whole numbers, which doubles hold
 * exactly; those of others depend on the order of adding, which must therefore be fixed.
 */
final class DifferenceTally {
  private final long[] counts = new long[Mark.KINDS];
  private final Extent different = new Extent();
  private final Extremes extremes = new Extremes();
  private long hidden;
  private double differentLevels;
  private int maxLevels;
  private double squaredError;
  private int changedBits;

  /** Notes a changed pixel's error, whether or not the pixel counts. */
  void addError(int expected, int actual) {
    squaredError += Channels.squaredError(expected, actual);
    changedBits |= expected ^ actual;
  }

  /** Notes the error of one changed sample in the same way. Over 255 levels count as 255. */
  void addError(double levels, boolean inAlpha) {
    squaredError += Math.min(levels * levels, 255 * 255);
    changedBits |= inAlpha ? 1 << 24 : 1;
  }

  /** Counts a pixel that is ignored because only its colour under zero alpha changed. */
  void addHidden() {
    hidden++;
  }

  void add(byte mark, double levels, int x, int y) {
    counts[mark]++;
    double capped = levels < 255 ? levels : 255;
    if (mark == Mark.DIFFERENT) {
      different.add(x, y);
      differentLevels += capped;
    }
    if (capped > maxLevels && (mark == Mark.DIFFERENT || mark == Mark.TOLERATED)) {
      maxLevels = (int) Math.ceil(capped);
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
    extremes.add(other.extremes);
    hidden += other.hidden;
    differentLevels += other.differentLevels;
    maxLevels = Math.max(maxLevels, other.maxLevels);
    squaredError += other.squaredError;
    changedBits |= other.changedBits;
  }

  long count(byte mark) {
    return counts[mark];
  }

  long hidden() {
    return hidden;
  }

  Extremes extremes() {
    return extremes;
  }

  boolean alphaChanged() {
    return changedBits >>> 24 != 0;
  }

  /** Returns the largest difference that is not ignored, rounded up. */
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
    return different.pixels() == 0 ? 0 : differentLevels / different.pixels();
  }

  /** Returns a finite figure for any change, even one whose square is too small for a double. */
  double psnr(long pixels, int channels) {
    double ratio = 255.0 * 255 * channels * pixels / squaredError;
    return isEmpty()
        ? Double.POSITIVE_INFINITY
        : 10 * StrictMath.log10(Math.min(ratio, Double.MAX_VALUE));
  }
}
