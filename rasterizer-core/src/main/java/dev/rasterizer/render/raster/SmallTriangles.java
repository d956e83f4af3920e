package dev.rasterizer.render.raster;

import dev.rasterizer.render.geometry.Clusters;

/**
 * The fast path for clusters that are small on the screen. The processor cannot predict whether a
 * triangle of a pixel or two covers a sample, so those that do are listed without branching, and
 * only they get a depth plane.
 *
 * <p>A <em>point</em> is x + 65,536 y, in sub-pixels from a sample above and left of the cluster. A
 * <em>box</em> has the point of its minimum corner in the low 32 bits, and {@link #FAR} minus the
 * point of its maximum corner in the high 32. So the box round two others is the minimum of each of
 * their four 15-bit fields.
 */
final class SmallTriangles {
  /** Pixels across the largest cluster whose positions fit their fields. */
  static final int WIDEST = 120;

  private static final int BITS = SamplePattern.SUBPIXEL_BITS;
  private static final int SUBPIXELS = SamplePattern.SUBPIXELS;
  private static final int BOTH = 0x0001_0001;
  private static final int FAR_PIXELS = WIDEST + 4;
  private static final int FAR = FAR_PIXELS * SUBPIXELS * BOTH;
  private static final long SIGNS = 0x8000_8000_8000_8000L;
  private static final long WHOLE_PIXELS = 0x7f00_7f00_7f00_7f00L;

  private final SampleGrid grid;
  private final SamplePattern pattern;
  private final ScreenVertices vertices;
  private final BlockCoverage block;
  private final DepthPlane depth = new DepthPlane();

  /** Adding this to a box and dropping the fractions gives the pixels that it may cover. */
  private final long rounding;

  /** If any of these bits is set in a box's size, it does not fit a {@link BlockCoverage} block. */
  private final int tooLarge;

  private final long[] vertexBoxes = new long[Clusters.CORNER_MASK + 1];

  /**
   * The triangles that cover a sample: the tag in the high 32 bits, and the packed corners in the
   * low 32.
   */
  private final long[] triangles = new long[Clusters.SIZE];

  /** For each of them: the point of its block's first pixel, and the samples that it covers. */
  private final int[] firstPixels = new int[Clusters.SIZE];

  private final long[] covered = new long[Clusters.SIZE];
  private final long[] large = new long[Clusters.SIZE];
  private int largeCount;

  /** The pixel of the view from whose first sample points are measured. */
  private int left;

  private int top;

  SmallTriangles(SampleGrid grid) {
    this.grid = grid;
    this.pattern = grid.pattern;
    this.vertices = grid.vertices;
    this.block = new BlockCoverage(pattern);
    int stagger = pattern.greatestOffset - pattern.leastOffset;
    this.rounding = ((long) (SUBPIXELS * BOTH) << 32) | ((SUBPIXELS - 1L - stagger) * BOTH);
    this.tooLarge =
        ~point(
            (BlockCoverage.COLUMNS - 1) << BITS, (BlockCoverage.ROWS / pattern.count - 1) << BITS);
  }

  /** Draws a projected cluster, and leaves its larger triangles to the grid's scanlines. */
  void draw(int[] corners, int firstTag, ScreenBox outline) {
    left = (int) Math.floor(outline.leastX) - 1;
    top = (int) Math.floor(outline.leastY) - 1;
    boxVertices();
    largeCount = 0;
    int count = keepCovering(corners, firstTag, window());
    for (int i = 0; i < count; i++) {
      plot(triangles[i], firstPixels[i], covered[i]);
    }
    for (int i = 0; i < largeCount; i++) {
      grid.triangle(corner(large[i], 0), corner(large[i], 1), corner(large[i], 2), tag(large[i]));
    }
  }

  private void boxVertices() {
    int origin = point((left << BITS) + pattern.leastOffset, (top << BITS) + pattern.firstRow);
    for (int vertex = 0; vertex < vertices.count; vertex++) {
      int point = point(vertices.x(vertex), vertices.y(vertex)) - origin;
      vertexBoxes[vertex] = ((long) (FAR - point) << 32) + point;
    }
  }

  /** Returns the greatest fields that a box can have and still touch the grid. */
  private long window() {
    int lastPixel = point(within(grid.right - 1 - left), within(grid.bottom - 1 - top));
    int firstPixel = point(within(grid.left - left), within(grid.top - top));
    return ((long) (FAR - (firstPixel << BITS)) << 32) | (lastPixel << BITS);
  }

  private static int within(int pixels) {
    return Math.max(0, Math.min(FAR_PIXELS, pixels));
  }

  /** Lists the triangles that cover a sample. Those too large for a block go in {@link #large}. */
  private int keepCovering(int[] corners, int firstTag, long window) {
    int kept = 0;
    for (int i = 0; i < corners.length; i += 2) {
      long a = vertexBoxes[corner(corners[i], 0)];
      long b = vertexBoxes[corner(corners[i], 1)];
      long c = vertexBoxes[corner(corners[i], 2)];
      int area = area((int) (b - a), (int) (c - a));
      if (area * grid.culledSign >= Math.abs(area)) {
        continue;
      }
      long box = (union(union(a, b), c) + rounding) & WHOLE_PIXELS;
      if (((~((window | SIGNS) - box) | size(box)) & SIGNS) != 0) {
        continue;
      }
      long triangle = ((long) (firstTag - corners[i + 1]) << 32) | corners[i];
      if ((size(box) & tooLarge) != 0) {
        large[largeCount++] = triangle;
        continue;
      }
      long bits = cover(a, area > 0 ? b : c, area > 0 ? c : b, box);
      triangles[kept] = triangle;
      firstPixels[kept] = (int) box;
      covered[kept] = bits;
      kept += (int) ((bits | -bits) >>> 63);
    }
    return kept;
  }

  private static int area(int toB, int toC) {
    return BlockCoverage.x(toB) * BlockCoverage.y(toC)
        - BlockCoverage.x(toC) * BlockCoverage.y(toB);
  }

  private static long union(long a, long b) {
    long lessInB = ((a | SIGNS) - b) & SIGNS;
    return a ^ ((a ^ b) & (lessInB - (lessInB >>> 15)));
  }

  /** Returns the point from a box's first pixel to its last; a field is negative if it has none. */
  private static int size(long box) {
    return FAR - (int) (box >> 32) - (int) box;
  }

  private long cover(long a, long b, long c, long box) {
    return block.cover(
        (int) (a - box),
        (int) (b - box),
        (int) (c - box),
        (size(box) >> (16 + BITS)) << pattern.bits);
  }

  private void plot(long triangle, int firstPixel, long bits) {
    long[] keys = grid.keys;
    int firstColumn = left - grid.left + (BlockCoverage.x(firstPixel) >> BITS);
    int firstRow = (top - grid.top + (BlockCoverage.y(firstPixel) >> BITS)) << pattern.bits;
    depth.fit(vertices, corner(triangle, 0), corner(triangle, 1), corner(triangle, 2), grid.slack);
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      int column = firstColumn + BlockCoverage.column(bit);
      int row = firstRow + BlockCoverage.row(bit);
      if ((column | row | (grid.columns - 1 - column) | (grid.rows - 1 - row)) >= 0) {
        int x =
            ((grid.left + column) << BITS) + pattern.offsets[row & (pattern.offsets.length - 1)];
        int y = grid.firstRowY() + (row << pattern.rowBits);
        int at = row * grid.stride + column;
        keys[at] = Math.max(keys[at], DepthKeys.of(depth.at(x, y), tag(triangle)));
      }
    }
  }

  private static int point(int x, int y) {
    return x + (y << 16);
  }

  private static int corner(long triangle, int corner) {
    return Clusters.corner((int) triangle, corner);
  }

  private static int tag(long triangle) {
    return (int) (triangle >> 32);
  }
}
