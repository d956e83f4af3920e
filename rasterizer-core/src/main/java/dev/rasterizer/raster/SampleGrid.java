package dev.rasterizer.raster;

import java.util.Arrays;

/** The z-buffer of a regular grid of pixels, filled by scanlines. */
public final class SampleGrid extends Target {
  private static final int BITS = SamplePattern.SUBPIXEL_BITS;
  private static final int SUBPIXELS = SamplePattern.SUBPIXELS;

  /** Triangles within this many sub-pixels test each sample, which beats setting up their edges. */
  private static final int SMALL_WIDTH = 4 * SUBPIXELS;

  private static final int SMALL_HEIGHT = 16 * SUBPIXELS;

  private final DepthPlane depth = new DepthPlane();
  private final EdgeWalk edges;
  private final Occluders occluders;
  private final float[][] centroids;
  private int rows;
  private int columns;
  private double slack;

  /** The columns and rows, ends included, that the current triangle may cover. */
  private int firstColumn;

  private int lastColumn;
  private int firstRow;
  private int lastRow;

  /** Makes a grid whose sides, in pixels, are multiples of four. */
  public SampleGrid(SamplePattern pattern, int width, int height) {
    super(pattern, width, height);
    this.edges = new EdgeWalk(height * pattern.count, pattern.rowBits);
    this.occluders = new Occluders(keys, stride);
    this.centroids = new float[2][Math.min(256, 1 << pattern.count)];
    for (int mask = 1; mask < centroids[0].length; mask++) {
      findCentroid(mask, centroids, mask);
    }
  }

  /** Empties the grid and moves it. It may be given fewer pixels than it has room for. */
  public void clear(int newLeft, int newTop, int width, int height) {
    left = newLeft;
    top = newTop;
    right = left + width;
    bottom = top + height;
    columns = width;
    rows = height << pattern.bits;
    limited = false;
    edges.setRows((top << BITS) + pattern.firstRow, rows);
    Arrays.fill(keys, Keys.EMPTY);
    forgetOccluders();
  }

  /**
   * Pushes each triangle back by as much as its depth changes over this many pixels in x and in y.
   */
  public void setSlopeBias(double pixels) {
    slack = pixels * SUBPIXELS;
  }

  @Override
  public void forgetOccluders() {
    occluders.clear();
  }

  @Override
  public void locate(int pixel, int length, int mask, float[][] xy, int at) {
    float[] xs = xy[0];
    float[] ys = xy[1];
    if (mask < centroids[0].length) {
      xs[at] = centroids[0][mask];
      ys[at] = centroids[1][mask];
    } else {
      findCentroid(mask, xy, at);
    }
    float x = xs[at] + (pixel & (stride - 1));
    float y = ys[at] + (pixel >> Integer.numberOfTrailingZeros(stride));
    for (int i = 0; i < length; i++) {
      xs[at + i] = x + i;
      ys[at + i] = y;
    }
  }

  @Override
  public double sampleX(int sample) {
    return sample % stride + (double) pattern.x(sample / stride % pattern.count);
  }

  @Override
  public double sampleY(int sample) {
    int row = sample / stride;
    return (row >> pattern.bits) + (double) pattern.y(row % pattern.count);
  }

  private void findCentroid(int mask, float[][] xy, int at) {
    float x = 0;
    float y = 0;
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      x += pattern.x(Integer.numberOfTrailingZeros(rest));
      y += pattern.y(Integer.numberOfTrailingZeros(rest));
    }
    xy[0][at] = mask == pattern.fullMask() ? 0.5f : x / Integer.bitCount(mask);
    xy[1][at] = mask == pattern.fullMask() ? 0.5f : y / Integer.bitCount(mask);
  }

  @Override
  boolean hides(ScreenBox box) {
    return !bound(box.left, box.top, box.right, box.bottom)
        || occluders.hide(
            firstColumn, lastColumn, firstRow, lastRow, Float.floatToRawIntBits(box.nearest));
  }

  /** Finds the samples in a rectangle of sub-pixels, and returns whether there may be any. */
  private boolean bound(int leastX, int leastY, int greatestX, int greatestY) {
    firstColumn = Math.max(0, ((leastX - pattern.greatestOffset + SUBPIXELS - 1) >> BITS) - left);
    lastColumn = Math.min(columns - 1, ((greatestX - 1 - pattern.leastOffset) >> BITS) - left);
    firstRow = Math.max(0, edges.rowFrom(leastY));
    lastRow = Math.min(rows, edges.rowFrom(greatestY)) - 1;
    return ((lastColumn - firstColumn) | (lastRow - firstRow)) >= 0;
  }

  @Override
  void triangle(int a, int b, int c, int tag) {
    int[] x = vertices.x;
    int[] y = vertices.y;
    long area = (long) (x[b] - x[a]) * (y[c] - y[a]) - (long) (x[c] - x[a]) * (y[b] - y[a]);
    if (area == 0 || Long.signum(area) == culledSign) {
      return;
    }
    int leastX = Math.min(x[a], Math.min(x[b], x[c]));
    int leastY = Math.min(y[a], Math.min(y[b], y[c]));
    int greatestX = Math.max(x[a], Math.max(x[b], x[c]));
    int greatestY = Math.max(y[a], Math.max(y[b], y[c]));
    if (!bound(leastX, leastY, greatestX, greatestY)) {
      return;
    }
    depth.fit(vertices, a, b, c, slack);
    int second = area > 0 ? b : c;
    int third = b + c - second;
    if (greatestX - leastX <= SMALL_WIDTH && greatestY - leastY <= SMALL_HEIGHT && isPlain()) {
      testSamples(a, second, third, tag);
    } else {
      scan(a, second, third, tag);
    }
  }

  private boolean isPlain() {
    return !limited && cutout == null;
  }

  /** Draws a small clockwise triangle without branching on coverage; its products fit 32 bits. */
  private void testSamples(int a, int b, int c, int tag) {
    int[] x = vertices.x;
    int[] y = vertices.y;
    int startX = (left + firstColumn) << BITS;
    int startY = edges.yOf(firstRow);
    int riseA = y[b] - y[a];
    int riseB = y[c] - y[b];
    int riseC = y[a] - y[c];
    int runA = x[b] - x[a];
    int runB = x[c] - x[b];
    int runC = x[a] - x[c];
    int edgeA = edgeAt(runA, riseA, startX - x[a], startY - y[a]);
    int edgeB = edgeAt(runB, riseB, startX - x[b], startY - y[b]);
    int edgeC = edgeAt(runC, riseC, startX - x[c], startY - y[c]);
    for (int row = firstRow; row <= lastRow; row++) {
      int across = pattern.offsets[row & (pattern.count - 1)];
      int sampleY = edges.yOf(row);
      for (int at = row * stride + firstColumn; at <= row * stride + lastColumn; at++) {
        int outside =
            ((edgeA - riseA * across) | (edgeB - riseB * across) | (edgeC - riseC * across)) >> 31;
        keys[at] = Math.max(keys[at], Keys.of(depth.at(startX + across, sampleY), tag) | outside);
        across += SUBPIXELS;
      }
      edgeA += runA << pattern.rowBits;
      edgeB += runB << pattern.rowBits;
      edgeC += runC << pattern.rowBits;
    }
  }

  /** Returns the edge function, less one unless the edge is a top or a left one. */
  private static int edgeAt(int run, int rise, int x, int y) {
    return run * y - rise * x + (~((rise << 16) - run) >> 31);
  }

  private void scan(int a, int b, int c, int tag) {
    int[] x = vertices.x;
    int[] y = vertices.y;
    edges.walk(x[a], y[a], x[b], y[b]);
    edges.walk(x[b], y[b], x[c], y[c]);
    edges.walk(x[c], y[c], x[a], y[a]);
    for (int row = firstRow; row <= lastRow; row++) {
      int firstX = (left << BITS) + pattern.offsets[row & (pattern.count - 1)];
      int from = Math.max(0, (edges.lefts[row] - firstX + SUBPIXELS - 1) >> BITS);
      int to = Math.min(columns, (edges.rights[row] - firstX + SUBPIXELS - 1) >> BITS);
      if (isPlain()) {
        fillSpan(
            row * stride + from,
            row * stride + to,
            depth.at(firstX + (from << BITS), edges.yOf(row)),
            tag);
      } else {
        plotSpan(row, from, to, firstX, tag);
      }
    }
  }

  private void fillSpan(int from, int to, double firstNearness, int tag) {
    double step = depth.perX * SUBPIXELS;
    double nearness = firstNearness;
    for (int at = from; at < to; at++) {
      keys[at] = Math.max(keys[at], Keys.of(nearness, tag));
      nearness += step;
    }
  }

  private void plotSpan(int row, int from, int to, int firstX, int tag) {
    int y = edges.yOf(row);
    for (int column = from; column < to; column++) {
      int x = firstX + (column << BITS);
      plot(row * stride + column, Keys.of(depth.at(x, y), tag), x, y);
    }
  }
}
