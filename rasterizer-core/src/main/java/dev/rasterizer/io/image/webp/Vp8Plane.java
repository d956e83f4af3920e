package dev.rasterizer.io.image.webp;

import static dev.rasterizer.io.image.webp.SampleLanes.EACH;

import java.util.Arrays;

/**
 * One row of macroblocks of luma or of one chroma channel, as {@link SampleLanes}. Only this much
 * of the frame is held, so that it stays in the processor's cache from prediction to conversion.
 *
 * <p>It is stored in upright strips of four samples. The row below is then the next element and the
 * subblock to the right is a constant away, which lets the compiler merge its bounds checks.
 */
final class Vp8Plane {
  /** The rows above a macroblock that its loop filter reads or that wait to be converted. */
  private static final int KEPT_ROWS = 8;

  /** The elements in a strip. */
  static final int STRIP = KEPT_ROWS + 16;

  /** The subblocks along a macroblock's side. */
  final int blocks;

  /** The samples before the loop filter, which prediction uses, under one row from above. */
  final long[] unfiltered;

  /** The samples that the loop filter works on, under some rows from above. */
  final long[] filtered;

  private final int rows;
  private int topRow;

  Vp8Plane(int macroblocksAcross, int blocks) {
    this.blocks = blocks;
    rows = 4 * blocks;
    topRow = -rows;
    unfiltered = new long[(macroblocksAcross * blocks + 2) * STRIP];
    filtered = new long[unfiltered.length];
    // There is a strip beyond each side. What prediction sees outside: RFC 6386, section 12.2.
    Arrays.fill(unfiltered, KEPT_ROWS, STRIP, 129 * EACH);
    for (int at = KEPT_ROWS - 1; at < unfiltered.length; at += STRIP) {
      unfiltered[at] = 127 * EACH;
    }
  }

  /** Returns where a macroblock starts, in either array. */
  int macroblockAt(int macroblockX) {
    return (1 + macroblockX * blocks) * STRIP + KEPT_ROWS;
  }

  /** Returns where a row of the frame starts among the filtered samples. */
  int filteredRow(int y) {
    return macroblockAt(0) + y - topRow;
  }

  /**
   * Hands a finished row of macroblocks to the loop filter, and makes ready to predict the next.
   */
  void advance() {
    int end = unfiltered.length - STRIP;
    for (int at = macroblockAt(0); at < end; at += STRIP) {
      copyEight(filtered, at + rows - KEPT_ROWS, filtered, at - KEPT_ROWS);
      copyEight(unfiltered, at, filtered, at);
      if (rows > 8) {
        copyEight(unfiltered, at + 8, filtered, at + 8);
      }
      unfiltered[at - 1] = unfiltered[at + rows - 1];
    }
    int above = KEPT_ROWS - 1;
    unfiltered[above] = 129 * EACH;
    unfiltered[end + above] = SampleLanes.lane(unfiltered[end - STRIP + above], 3) * EACH;
    topRow += rows;
  }

  /** With a constant length, the compiler needs no call. */
  private static void copyEight(long[] from, int at, long[] to, int toAt) {
    System.arraycopy(from, at, to, toAt, 8);
  }
}
