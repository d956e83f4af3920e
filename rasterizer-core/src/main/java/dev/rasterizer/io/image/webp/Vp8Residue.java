package dev.rasterizer.io.image.webp;

import static dev.rasterizer.io.image.webp.SampleLanes.EACH;
import static dev.rasterizer.io.image.webp.Vp8Plane.STRIP;

/** One macroblock's coefficients, and their inverse transforms (RFC 6386, section 14). */
final class Vp8Residue {
  /** Blocks are numbered from the 16 of luma. Y2 holds the first coefficient of each of those. */
  static final int FIRST_U = 16;

  static final int FIRST_V = 20;
  static final int Y2 = 24;

  /** Sixteen for each block, row by row. Each is set back to zero when it is used. */
  final int[] coefficients = new int[16 * (Y2 + 1)];

  /** A bit for each block that has anything to add, and for each that has more than a constant. */
  private int present;

  private int varying;

  void start() {
    present = 0;
    varying = 0;
  }

  /** Notes that a block has tokens before position {@code end}. A lone one may wrap to zero. */
  void mark(int block, int end) {
    present |= (end > 1 || coefficients[16 * block] != 0 ? 1 : 0) << block;
    varying |= ((1 - end) >>> 31) << block;
  }

  boolean isEmpty() {
    return present == 0;
  }

  /** Gives each luma block its first coefficient, by the inverse Walsh-Hadamard transform. */
  void spreadY2() {
    if (present == 0) {
      return;
    }
    start();
    int at = 16 * Y2;
    for (int i = 0; i < 4; i++) {
      walshHadamard(at + i, 4);
    }
    for (int i = 0; i < 4; i++) {
      walshHadamard(at + 4 * i, 1);
    }
    for (int block = 0; block < 16; block++) {
      int value = (short) ((take(at + block) + 3) >> 3);
      coefficients[16 * block] = value;
      present |= ((value | -value) >>> 31) << block;
    }
  }

  /** Adds the blocks from {@code firstBlock} on to a macroblock's predicted samples. */
  void addAll(int firstBlock, Vp8Plane plane, int macroblockX) {
    int side = plane.blocks;
    int at = plane.macroblockAt(macroblockX);
    int blocks = (present >> firstBlock) & ((1 << (side * side)) - 1);
    for (; blocks != 0; blocks &= blocks - 1) {
      int i = Integer.numberOfTrailingZeros(blocks);
      int row = i >> (side / 2);
      add(firstBlock + i, plane.unfiltered, at + (i - row * side) * STRIP + 4 * row);
    }
  }

  void add(int block, long[] samples, int at) {
    if ((varying & (1 << block)) != 0) {
      addTransformed(16 * block, samples, at);
    } else if ((present & (1 << block)) != 0) {
      long change = ((take(16 * block) + 4) >> 3) * EACH;
      addChanges(samples, at, change, change, change, change);
    }
  }

  private void walshHadamard(int at, int step) {
    int[] values = coefficients;
    int outerSum = values[at] + values[at + 3 * step];
    int innerSum = values[at + step] + values[at + 2 * step];
    int outerDifference = values[at] - values[at + 3 * step];
    int innerDifference = values[at + step] - values[at + 2 * step];
    values[at] = outerSum + innerSum;
    values[at + step] = outerDifference + innerDifference;
    values[at + 2 * step] = outerSum - innerSum;
    values[at + 3 * step] = outerDifference - innerDifference;
  }

  private void addTransformed(int blockAt, long[] samples, int at) {
    for (int i = 0; i < 4; i++) {
      transformColumn(blockAt + i);
    }
    long first = transformRow(blockAt);
    long second = transformRow(blockAt + 4);
    long third = transformRow(blockAt + 8);
    addChanges(samples, at, first, second, third, transformRow(blockAt + 12));
  }

  private void transformColumn(int at) {
    int[] values = coefficients;
    int last = values[at + 12];
    int sum = values[at] + values[at + 8];
    int difference = values[at] - values[at + 8];
    int outer = cosine(values[at + 4]) + sine(last);
    int inner = sine(values[at + 4]) - cosine(last);
    values[at] = sum + outer;
    values[at + 4] = difference + inner;
    values[at + 8] = difference - inner;
    values[at + 12] = sum - outer;
  }

  private long transformRow(int at) {
    int first = take(at) + 4;
    int fourth = take(at + 3);
    int second = take(at + 1);
    int third = take(at + 2);
    int outer = cosine(second) + sine(fourth);
    int inner = sine(second) - cosine(fourth);
    return SampleLanes.of(
        (first + third + outer) >> 3,
        (first - third + inner) >> 3,
        (first - third - inner) >> 3,
        (first + third - outer) >> 3);
  }

  private static void addChanges(long[] samples, int at, long a, long b, long c, long d) {
    SampleLanes.storeClamped(
        samples,
        at,
        samples[at] + a,
        samples[at + 1] + b,
        samples[at + 2] + c,
        samples[at + 3] + d);
  }

  private int take(int at) {
    int value = coefficients[at];
    coefficients[at] = 0;
    return value;
  }

  /** Multiplies by √2 cos(π/8). */
  private static int cosine(int value) {
    return value + ((value * 20_091) >> 16);
  }

  /** Multiplies by √2 sin(π/8). */
  private static int sine(int value) {
    return (value * 35_468) >> 16;
  }
}
