package dev.rasterizer.tool.compare;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import java.util.Arrays;

/**
 * Structural similarity (Wang and others, 2004) of luma, averaged over 8x8 windows set 4 pixels
 * apart. A window is four blocks of 4x4, so each pixel is read once, and a window with no changed
 * pixel scores 1 without being read at all.
 */
final class Ssim {
  private static final int BLOCK = 4;
  private static final int WINDOW_ROWS_PER_TASK = 32;
  private static final double C1 = 0.01 * 255 * 0.01 * 255;
  private static final double C2 = 0.03 * 255 * 0.03 * 255;

  private final Image expected;
  private final Image actual;
  private final Marks marks;
  private final int blocksAcross;
  private final int windowsAcross;
  private final int windowsDown;

  Ssim(Image expected, Image actual, Marks marks) {
    this.expected = expected;
    this.actual = actual;
    this.marks = marks;
    blocksAcross = (expected.width() + BLOCK - 1) / BLOCK;
    windowsAcross = Math.max(blocksAcross - 1, 1);
    windowsDown = Math.max((expected.height() + BLOCK - 1) / BLOCK - 1, 1);
  }

  double mean(Workers workers) {
    double[] losses = new double[(windowsDown + WINDOW_ROWS_PER_TASK - 1) / WINDOW_ROWS_PER_TASK];
    workers.forEach(
        losses.length, (worker, task) -> losses[task] = lossOfRows(task * WINDOW_ROWS_PER_TASK));
    double loss = 0;
    for (double part : losses) {
      loss += part;
    }
    return 1 - loss / ((double) windowsAcross * windowsDown);
  }

  /** Returns the sum of 1 - SSIM over one task's windows. */
  private double lossOfRows(int firstRow) {
    BlockRow upper = new BlockRow();
    BlockRow lower = new BlockRow();
    upper.moveTo(firstRow);
    double loss = 0;
    for (int row = firstRow; row < Math.min(firstRow + WINDOW_ROWS_PER_TASK, windowsDown); row++) {
      lower.moveTo(row + 1);
      if (upper.anyChanged || lower.anyChanged) {
        loss += lossBetween(upper, lower);
      }
      BlockRow spare = upper;
      upper = lower;
      lower = spare;
    }
    return loss;
  }

  private double lossBetween(BlockRow upper, BlockRow lower) {
    double loss = 0;
    for (int column = 0; column < windowsAcross; column++) {
      if (upper.changedAt(column) || lower.changedAt(column)) {
        loss += 1 - window(upper, lower, column);
      }
    }
    return loss;
  }

  private double window(BlockRow upper, BlockRow lower, int column) {
    upper.sum(column);
    upper.sum(column + 1);
    lower.sum(column);
    lower.sum(column + 1);
    double count =
        (upper.rows + lower.rows) * Math.min(2 * BLOCK, expected.width() - column * BLOCK);
    double meanA = total(upper.sumsA, lower.sumsA, column) / count;
    double meanB = total(upper.sumsB, lower.sumsB, column) / count;
    double squaredMeans = meanA * meanA + meanB * meanB;
    double variances = total(upper.squares, lower.squares, column) / count - squaredMeans;
    double covariance = total(upper.products, lower.products, column) / count - meanA * meanB;
    return (2 * meanA * meanB + C1)
        * (2 * covariance + C2)
        / ((squaredMeans + C1) * (variances + C2));
  }

  private static int total(int[] upper, int[] lower, int column) {
    return upper[column] + upper[column + 1] + lower[column] + lower[column + 1];
  }

  /** One row of blocks, summed on demand. An empty block at the end serves narrow pictures. */
  private final class BlockRow {
    final int[] sumsA = new int[blocksAcross + 1];
    final int[] sumsB = new int[blocksAcross + 1];
    final int[] squares = new int[blocksAcross + 1];
    final int[] products = new int[blocksAcross + 1];
    final boolean[] summed = new boolean[blocksAcross + 1];
    final byte[] changed = new byte[blocksAcross + 1];
    boolean anyChanged;
    int top;
    int rows;

    void moveTo(int blockRow) {
      top = blockRow * BLOCK;
      rows = Math.max(0, Math.min(BLOCK, expected.height() - top));
      Arrays.fill(summed, false);
      Arrays.fill(changed, Mark.SAME);
      anyChanged = false;
      for (int y = top; y < top + rows; y++) {
        byte[] row = marks.row(y);
        if (row != null) {
          anyChanged = true;
          noteChanges(row);
        }
      }
    }

    private void noteChanges(byte[] row) {
      int whole = row.length / BLOCK;
      for (int block = 0, x = 0; block < whole; block++, x += BLOCK) {
        changed[block] |= (byte) (row[x] | row[x + 1] | row[x + 2] | row[x + 3]);
      }
      for (int x = whole * BLOCK; x < row.length; x++) {
        changed[whole] |= row[x];
      }
    }

    boolean changedAt(int window) {
      return (changed[window] | changed[window + 1]) != Mark.SAME;
    }

    void sum(int block) {
      if (!summed[block]) {
        summed[block] = true;
        sum(block, expected.argb(), actual.argb(), expected.width());
      }
    }

    private void sum(int block, int[] pixelsA, int[] pixelsB, int width) {
      int columns = Math.min(BLOCK, width - block * BLOCK);
      int sumA = 0;
      int sumB = 0;
      int square = 0;
      int product = 0;
      for (int y = top; y < top + rows; y++) {
        int start = y * width + block * BLOCK;
        for (int at = start; at < start + columns; at++) {
          int a = Channels.luma(pixelsA[at]);
          int b = Channels.luma(pixelsB[at]);
          sumA += a;
          sumB += b;
          square += a * a + b * b;
          product += a * b;
        }
      }
      sumsA[block] = sumA;
      sumsB[block] = sumB;
      squares[block] = square;
      products[block] = product;
    }
  }
}
