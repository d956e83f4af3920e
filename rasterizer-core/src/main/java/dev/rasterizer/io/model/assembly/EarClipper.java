package dev.rasterizer.io.model.assembly;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Triangulates one counter-clockwise outline in the plane by cutting off, again and again, a corner
 * whose triangle holds no other. The outline may touch itself, as one bridged to a hole does.
 */
final class EarClipper {
  private static final int NONE = -1;
  private static final int CORNERS_PER_CELL = 8;

  /** What may be cut off. Each is tried only when the ones before it find nothing. */
  private enum Rule {
    CLEAR_EAR,
    EAR_TOUCHED_AT_TIP,
    /** The outline crosses itself, so there is no right answer. */
    ANY_LEFT_TURN,
    ANY_CORNER;

    Rule looser() {
      return switch (this) {
        case CLEAR_EAR -> EAR_TOUCHED_AT_TIP;
        case EAR_TOUCHED_AT_TIP -> ANY_LEFT_TURN;
        case ANY_LEFT_TURN, ANY_CORNER -> ANY_CORNER;
      };
    }
  }

  /** One side of the grid that narrows the search for corners inside a triangle. */
  private record Axis(double low, double cellsPerUnit, int cells) {
    static Axis over(double[] values, int cells) {
      double low = values[0];
      double high = low;
      for (double value : values) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      return new Axis(low, cells / (high - low), cells);
    }

    int cell(double value) {
      return Math.min(cells - 1, (int) ((value - low) * cellsPerUnit));
    }

    int first(double a, double b, double c) {
      return cell(Math.min(a, Math.min(b, c)));
    }

    int last(double a, double b, double c) {
      return cell(Math.max(a, Math.max(b, c)));
    }
  }

  private final double[] x;
  private final double[] y;
  private final int[] before;
  private final int[] after;
  private final Axis columns;
  private final Axis rows;
  private final int[] firstInCell;
  private final int[] nextInCell;
  private final boolean[] inGrid;
  private long stepsLeft;

  EarClipper(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    int count = x.length;
    int side = 1 + (int) Math.sqrt((double) count / CORNERS_PER_CELL);
    before = new int[count];
    after = new int[count];
    columns = Axis.over(x, side);
    rows = Axis.over(y, side);
    firstInCell = new int[side * side];
    nextInCell = new int[count];
    inGrid = new boolean[count];
    Arrays.fill(firstInCell, NONE);
    for (int corner = 0; corner < count; corner++) {
      before[corner] = (corner + count - 1) % count;
      after[corner] = (corner + 1) % count;
      fileIfBlocker(corner);
    }
  }

  /** Appends the triangles, numbering corners from {@code base}, and returns the steps left. */
  long clip(int base, IntArrayList out, long steps) {
    stepsLeft = steps;
    int corner = 0;
    for (int left = x.length; left > 3 && stepsLeft >= 0; left--) {
      int ear = findEar(corner, left);
      Triangulator.add(base + before[ear], base + ear, base + after[ear], out);
      // Passing over a corner keeps the triangles small, where going on would make a long fan.
      corner = after[after[ear]];
      remove(ear);
    }
    Triangulator.add(base + before[corner], base + corner, base + after[corner], out);
    return stepsLeft;
  }

  private int findEar(int start, int left) {
    int corner = start;
    for (Rule rule = Rule.CLEAR_EAR; ; rule = rule.looser()) {
      for (int tried = 0; tried < left; tried++, corner = after[corner]) {
        if (--stepsLeft < 0 || isEar(corner, rule)) {
          return corner;
        }
      }
    }
  }

  private boolean isEar(int b, Rule rule) {
    int a = before[b];
    int c = after[b];
    double turn = turn(a, b, c);
    if (turn == 0 && (x[b] - x[a]) * (x[c] - x[b]) + (y[b] - y[a]) * (y[c] - y[b]) <= 0) {
      return true; // A repeated corner or a spike encloses nothing.
    }
    return switch (rule) {
      case CLEAR_EAR, EAR_TOUCHED_AT_TIP -> turn > 0 && isEmpty(b, rule);
      case ANY_LEFT_TURN -> turn > 0;
      case ANY_CORNER -> true;
    };
  }

  private boolean isEmpty(int b, Rule rule) {
    int a = before[b];
    int c = after[b];
    int firstColumn = columns.first(x[a], x[b], x[c]);
    int lastColumn = columns.last(x[a], x[b], x[c]);
    int lastRow = rows.last(y[a], y[b], y[c]);
    for (int row = rows.first(y[a], y[b], y[c]); row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        if (cellBlocks(row * columns.cells() + column, b, rule)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Drops from the cell, on the way, the corners that can no longer block. */
  private boolean cellBlocks(int cell, int tip, Rule rule) {
    stepsLeft--;
    for (int p = firstInCell[cell], kept = NONE; p != NONE; p = nextInCell[p]) {
      stepsLeft--;
      if (isBlocker(p)) {
        if (blocks(p, tip, rule)) {
          return true;
        }
        kept = p;
        continue;
      }
      inGrid[p] = false;
      if (kept == NONE) {
        firstInCell[cell] = nextInCell[p];
      } else {
        nextInCell[kept] = nextInCell[p];
      }
    }
    return false;
  }

  private boolean blocks(int p, int b, Rule rule) {
    int a = before[b];
    int c = after[b];
    return turn(c, a, p) >= 0
        && turn(a, b, p) >= 0
        && turn(b, c, p) >= 0
        && !coincide(p, a)
        && !coincide(p, c)
        && (rule == Rule.CLEAR_EAR || !coincide(p, b));
  }

  /** If any corner lies in an ear, then one that does not turn left does. */
  private boolean isBlocker(int corner) {
    return after[corner] != NONE && turn(before[corner], corner, after[corner]) <= 0;
  }

  private void fileIfBlocker(int corner) {
    if (!inGrid[corner] && isBlocker(corner)) {
      int cell = rows.cell(y[corner]) * columns.cells() + columns.cell(x[corner]);
      nextInCell[corner] = firstInCell[cell];
      firstInCell[cell] = corner;
      inGrid[corner] = true;
    }
  }

  private void remove(int corner) {
    int a = before[corner];
    int c = after[corner];
    after[a] = c;
    before[c] = a;
    after[corner] = NONE;
    fileIfBlocker(a);
    fileIfBlocker(c);
  }

  private boolean coincide(int p, int q) {
    return x[p] == x[q] && y[p] == y[q];
  }

  private double turn(int a, int b, int c) {
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }
}
