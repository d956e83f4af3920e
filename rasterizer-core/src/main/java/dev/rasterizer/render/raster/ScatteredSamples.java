package dev.rasterizer.render.raster;

import java.util.Arrays;

/**
 * A visibility buffer whose samples lie anywhere in the view, as the rays of a curved camera do.
 * This is an irregular Z-buffer (Johnson et al. 2005): the samples are sorted into a grid of cells,
 * and a triangle tests those in the cells that it touches. It uses edge functions with the same
 * top-left rule as the scanlines, so nothing is resampled.
 */
public final class ScatteredSamples extends VisibilityBuffer {
  private static final int CELLS = 128;

  private final DepthPlane depth = new DepthPlane();
  private final int[] x;
  private final int[] y;
  private final double[] exactX;
  private final double[] exactY;
  private final int[] added;
  private final int[] sorted;
  private final int[] cellStarts = new int[CELLS * CELLS + 2];
  private int count;
  private int cellBits;

  /** Makes room for the samples of a tile, whose width is a power of two. */
  public ScatteredSamples(SamplePattern pattern, int width, int height) {
    super(pattern, width, height);
    x = new int[keys.length];
    y = new int[keys.length];
    exactX = new double[keys.length];
    exactY = new double[keys.length];
    added = new int[keys.length];
    sorted = new int[keys.length];
  }

  /** Closes every sample. */
  public void clear() {
    Arrays.fill(keys, DepthKeys.CLOSED);
    count = 0;
    left = Integer.MAX_VALUE;
    top = Integer.MAX_VALUE;
    right = Integer.MIN_VALUE;
    bottom = Integer.MIN_VALUE;
  }

  /**
   * Adds a sample at a position in the view's pixels. It accepts only what lies between two
   * nearnesses.
   */
  public void add(int index, double pixelX, double pixelY, double nearest, double farthest) {
    exactX[index] = pixelX;
    exactY[index] = pixelY;
    x[index] = ScreenVertices.snap(pixelX);
    y[index] = ScreenVertices.snap(pixelY);
    left = Math.min(left, x[index] >> SamplePattern.SUBPIXEL_BITS);
    top = Math.min(top, y[index] >> SamplePattern.SUBPIXEL_BITS);
    right = Math.max(right, (x[index] >> SamplePattern.SUBPIXEL_BITS) + 1);
    bottom = Math.max(bottom, (y[index] >> SamplePattern.SUBPIXEL_BITS) + 1);
    keys[index] = DepthKeys.of(farthest, 0);
    ceilings()[index] = DepthKeys.of(nearest, -1) + 1;
    added[count++] = index;
  }

  /** Sorts the open samples, of which there must be one or more, into cells. */
  public void finish() {
    int side = Math.max(right - left, bottom - top) << SamplePattern.SUBPIXEL_BITS;
    cellBits = 32 - Integer.numberOfLeadingZeros((side - 1) / CELLS);
    Arrays.fill(cellStarts, 0);
    for (int i = 0; i < count; i++) {
      cellStarts[cellOf(added[i]) + 2]++;
    }
    for (int cell = 2; cell < cellStarts.length; cell++) {
      cellStarts[cell] += cellStarts[cell - 1];
    }
    for (int i = 0; i < count; i++) {
      sorted[cellStarts[cellOf(added[i]) + 1]++] = added[i];
    }
  }

  private int cellOf(int index) {
    return cell(y[index], top) * CELLS + cell(x[index], left);
  }

  private int cell(int subpixels, int originPixel) {
    return Math.max(
        0,
        Math.min(
            CELLS - 1, (subpixels - (originPixel << SamplePattern.SUBPIXEL_BITS)) >> cellBits));
  }

  @Override
  public void locate(int from, int to, int[] pixels, int[] masks, float[][] xy) {
    for (int i = from; i < to; i++) {
      int mask = masks[i];
      double sumX = 0;
      double sumY = 0;
      for (int rest = mask; rest != 0; rest &= rest - 1) {
        int index = firstSample(pixels[i]) + Integer.numberOfTrailingZeros(rest) * stride;
        sumX += sampleX(index);
        sumY += sampleY(index);
      }
      xy[0][i] = (float) (sumX / Integer.bitCount(mask));
      xy[1][i] = (float) (sumY / Integer.bitCount(mask));
    }
  }

  @Override
  public double sampleX(int sample) {
    return exactX[sample] - left;
  }

  @Override
  public double sampleY(int sample) {
    return exactY[sample] - top;
  }

  @Override
  public void resetHierarchicalZ() {
    // This buffer has no hierarchical Z.
  }

  @Override
  boolean hides(ScreenBox box) {
    int nearest = Float.floatToRawIntBits(box.nearest);
    for (int row = cell(box.top, top); row <= cell(box.bottom, top); row++) {
      int end = cellStarts[row * CELLS + cell(box.right, left) + 1];
      for (int i = cellStarts[row * CELLS + cell(box.left, left)]; i < end; i++) {
        if (DepthKeys.nearnessBits(keys[sorted[i]]) <= nearest) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  void triangle(int a, int b, int c, int tag) {
    int ax = vertices.x(a), ay = vertices.y(a);
    int bx = vertices.x(b), by = vertices.y(b);
    int cx = vertices.x(c), cy = vertices.y(c);
    long area = (long) (bx - ax) * (cy - ay) - (long) (cx - ax) * (by - ay);
    if (area == 0 || Long.signum(area) == culledSign) {
      return;
    }
    depth.fit(vertices, a, b, c, 0);
    int secondX = area > 0 ? bx : cx, secondY = area > 0 ? by : cy;
    int thirdX = area > 0 ? cx : bx, thirdY = area > 0 ? cy : by;
    int firstCell = cell(Math.min(ax, Math.min(bx, cx)), left);
    int lastCell = cell(Math.max(ax, Math.max(bx, cx)), left);
    int lastRow = cell(Math.max(ay, Math.max(by, cy)), top);
    for (int row = cell(Math.min(ay, Math.min(by, cy)), top); row <= lastRow; row++) {
      for (int i = cellStarts[row * CELLS + firstCell];
          i < cellStarts[row * CELLS + lastCell + 1];
          i++) {
        int index = sorted[i];
        if (isInside(ax, ay, secondX, secondY, index)
            && isInside(secondX, secondY, thirdX, thirdY, index)
            && isInside(thirdX, thirdY, ax, ay, index)) {
          plot(index, DepthKeys.of(depth.at(x[index], y[index]), tag), x[index], y[index]);
        }
      }
    }
  }

  private boolean isInside(int fromX, int fromY, int toX, int toY, int index) {
    long run = (long) toX - fromX;
    long rise = (long) toY - fromY;
    long edge = run * (y[index] - fromY) - rise * (x[index] - fromX);
    return edge > 0 || (edge == 0 && (rise < 0 || (rise == 0 && run > 0)));
  }
}
