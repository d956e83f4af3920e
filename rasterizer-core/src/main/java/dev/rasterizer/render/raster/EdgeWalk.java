package dev.rasterizer.render.raster;

/**
 * Steps a triangle's edges down the scanlines in exact integers, carrying a remainder as
 * Bresenham's algorithm does.
 */
final class EdgeWalk {
  /** By row: the first sub-pixel inside the triangle, and the first one past it. */
  final int[] lefts;

  final int[] rights;
  private final int rowBits;
  private int firstRowY;
  private int rows;

  EdgeWalk(int mostRows, int rowBits) {
    this.lefts = new int[mostRows];
    this.rights = new int[mostRows];
    this.rowBits = rowBits;
  }

  void setRows(int newFirstRowY, int newRows) {
    firstRowY = newFirstRowY;
    rows = newRows;
  }

  /** Returns the first row at or below a position in sub-pixels. */
  int rowFrom(int y) {
    return (y - firstRowY + (1 << rowBits) - 1) >> rowBits;
  }

  int yOf(int row) {
    return firstRowY + (row << rowBits);
  }

  /**
   * Walks one edge. In a triangle that is clockwise on the screen, edges that run down are on the
   * right.
   */
  void walk(int fromX, int fromY, int toX, int toY, boolean clockwise) {
    if (fromY < toY) {
      descend(fromX, fromY, toX, toY, clockwise ? rights : lefts);
    } else {
      descend(toX, toY, fromX, fromY, clockwise ? lefts : rights);
    }
  }

  /** Follows the top-left rule by rounding crossings up and leaving out the last row. */
  private void descend(int topX, int topY, int bottomX, int bottomY, int[] crossings) {
    int first = Math.max(0, rowFrom(topY));
    int end = Math.min(rows, rowFrom(bottomY));
    if (first >= end) {
      return;
    }
    long run = (long) bottomX - topX;
    long rise = (long) bottomY - topY;
    long numerator = run * (yOf(first) - topY) + rise - 1;
    long x = Math.floorDiv(numerator, rise);
    long remainder = numerator - x * rise;
    long step = Math.floorDiv(run << rowBits, rise);
    long remainderStep = (run << rowBits) - step * rise;
    for (int row = first; row < end; row++) {
      crossings[row] = (int) x + topX;
      remainder += remainderStep - rise;
      long borrow = remainder >> 63;
      x += step + 1 + borrow;
      remainder += rise & borrow;
    }
  }
}
