package dev.rasterizer.render.raster;

import java.util.Arrays;

/** The visibility buffer of a regular grid of pixels, filled by scanlines. */
public final class SampleGrid extends VisibilityBuffer {
  private static final int BITS = SamplePattern.SUBPIXEL_BITS;
  private static final int SUBPIXELS = SamplePattern.SUBPIXELS;

  private final DepthPlane depth = new DepthPlane();
  private final EdgeWalk edges;
  private final HierarchicalZ hierarchicalZ;

  private final SmallTriangles small;

  int rows;
  int columns;
  double slack;

  /** The columns and rows, ends included, that the current triangle may cover. */
  private int firstColumn;

  private int lastColumn;
  private int firstRow;
  private int lastRow;

  /** Makes a grid whose sides, in pixels, are multiples of four. */
  public SampleGrid(SamplePattern pattern, int width, int height) {
    super(pattern, width, height);
    this.edges = new EdgeWalk(height * pattern.count, pattern.rowBits);
    this.small = new SmallTriangles(this);
    this.hierarchicalZ = new HierarchicalZ(keys, stride);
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
    edges.setRows(firstRowY(), rows);
    Arrays.fill(keys, DepthKeys.EMPTY);
    resetHierarchicalZ();
  }

  /**
   * Pushes each triangle back by as much as its depth changes over this many pixels in x and in y.
   */
  public void setSlopeBias(double pixels) {
    slack = pixels * SUBPIXELS;
  }

  @Override
  public void resetHierarchicalZ() {
    hierarchicalZ.clear();
  }

  @Override
  public void locate(int from, int to, int[] pixels, int[] masks, float[][] xy) {
    float[] xs = xy[0];
    float[] ys = xy[1];
    int columnMask = stride - 1;
    float perRow = 1f / stride;
    for (int i = from; i < to; i++) {
      xs[i] = (pixels[i] & columnMask) + 0.5f;
    }
    for (int i = from; i < to; i++) {
      ys[i] = (pixels[i] & ~columnMask) * perRow + 0.5f;
    }
    if (pattern.count > 1) {
      moveToCentroids(from, to, masks, xs, ys);
    }
  }

  private void moveToCentroids(int from, int to, int[] masks, float[] xs, float[] ys) {
    int full = pattern.fullMask();
    for (int i = from; i < to; i++) {
      if (masks[i] != full) {
        xs[i] += pattern.centroidX(masks[i]);
        ys[i] += pattern.centroidY(masks[i]);
      }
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

  @Override
  boolean hides(ScreenBox box) {
    return !bound(box.left, box.top, box.right, box.bottom)
        || hierarchicalZ.hides(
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

  /** Returns the position of the first row of samples, in sub-pixels. */
  int firstRowY() {
    return (top << BITS) + pattern.firstRow;
  }

  @Override
  void triangles(int[] corners, int firstTag, ScreenBox outline) {
    if (isPlain()
        && pattern.count <= BlockCoverage.MOST_SAMPLES
        && outline.side <= SmallTriangles.WIDEST) {
      small.draw(corners, firstTag, outline);
    } else {
      super.triangles(corners, firstTag, outline);
    }
  }

  @Override
  void triangle(int a, int b, int c, int tag) {
    int ax = vertices.x(a), ay = vertices.y(a);
    int bx = vertices.x(b), by = vertices.y(b);
    int cx = vertices.x(c), cy = vertices.y(c);
    long area = (long) (bx - ax) * (cy - ay) - (long) (cx - ax) * (by - ay);
    if (area == 0
        || Long.signum(area) == culledSign
        || !bound(
            Math.min(ax, Math.min(bx, cx)),
            Math.min(ay, Math.min(by, cy)),
            Math.max(ax, Math.max(bx, cx)),
            Math.max(ay, Math.max(by, cy)))) {
      return;
    }
    depth.fit(vertices, a, b, c, slack);
    edges.walk(ax, ay, bx, by, area > 0);
    edges.walk(bx, by, cx, cy, area > 0);
    edges.walk(cx, cy, ax, ay, area > 0);
    if (isPlain()) {
      fillRows(tag);
    } else {
      plotRows(tag);
    }
  }

  private boolean isPlain() {
    return !limited && alphaTest == null;
  }

  private void fillRows(int tag) {
    int[] lefts = edges.lefts;
    int[] rights = edges.rights;
    int[] offsets = pattern.offsets;
    int lastSubpixel = SUBPIXELS - 1 - (left << BITS);
    double perSubpixel = depth.perX;
    double perRow = depth.perY * (1 << pattern.rowBits);
    double atLeft = depth.at(left << BITS, edges.yOf(firstRow));
    for (int row = firstRow, end = lastRow; row <= end; row++) {
      int offset = offsets[row & (offsets.length - 1)];
      int from = Math.max(0, (lefts[row] + lastSubpixel - offset) >> BITS);
      int to = Math.min(columns, (rights[row] + lastSubpixel - offset) >> BITS);
      Spans.fill(
          keys,
          row * stride + from,
          to - from,
          atLeft + perSubpixel * ((from << BITS) + offset),
          perSubpixel * SUBPIXELS,
          tag);
      atLeft += perRow;
    }
  }

  private void plotRows(int tag) {
    for (int row = firstRow; row <= lastRow; row++) {
      int firstX = (left << BITS) + pattern.offsets[row & (pattern.count - 1)];
      int from = Math.max(0, (edges.lefts[row] - firstX + SUBPIXELS - 1) >> BITS);
      int to = Math.min(columns, (edges.rights[row] - firstX + SUBPIXELS - 1) >> BITS);
      int y = edges.yOf(row);
      for (int column = from; column < to; column++) {
        int x = firstX + (column << BITS);
        plot(row * stride + column, DepthKeys.of(depth.at(x, y), tag), x, y);
      }
    }
  }
}
