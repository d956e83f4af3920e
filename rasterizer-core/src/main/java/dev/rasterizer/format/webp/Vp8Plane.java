package dev.rasterizer.format.webp;

import static dev.rasterizer.format.webp.SampleLanes.EACH;

import java.util.Arrays;

/**
 * One row of macroblocks of luma or of one chroma channel, as {@link SampleLanes}. Only this much of
 * the frame is held, so that it stays in the processor's cache from prediction to conversion.
 */
final class Vp8Plane {
  /** The rows above a macroblock that its loop filter reads or that wait to be converted. */
  private static final int KEPT_ROWS = 8;

  /** The subblocks along a macroblock's side. */
  final int blocks;

  /** The elements in a row, with one beyond each side of the frame. */
  final int stride;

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
    stride = macroblocksAcross * blocks + 2;
    unfiltered = new long[(1 + rows) * stride];
    filtered = new long[(KEPT_ROWS + rows) * stride];
    // What prediction sees outside the frame: RFC 6386, section 12.2.
    Arrays.fill(unfiltered, 0, stride, 127 * EACH);
    Arrays.fill(unfiltered, stride, unfiltered.length, 129 * EACH);
  }

  int unfilteredAt(int macroblockX) {
    return stride + 1 + macroblockX * blocks;
  }

  int filteredAt(int macroblockX) {
    return KEPT_ROWS * stride + 1 + macroblockX * blocks;
  }

  /** Returns where a row of the frame starts among the filtered samples. */
  int filteredRow(int y) {
    return filteredAt(0) + (y - topRow) * stride;
  }

  /** Hands a finished row of macroblocks to the loop filter, and makes ready to predict the next. */
  void advance() {
    System.arraycopy(filtered, rows * stride, filtered, 0, KEPT_ROWS * stride);
    System.arraycopy(unfiltered, stride, filtered, KEPT_ROWS * stride, rows * stride);
    System.arraycopy(unfiltered, rows * stride, unfiltered, 0, stride);
    unfiltered[stride - 1] = SampleLanes.lane(unfiltered[stride - 2], 3) * EACH;
    topRow += rows;
  }
}
