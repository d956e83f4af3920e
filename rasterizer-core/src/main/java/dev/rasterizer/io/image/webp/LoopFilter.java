package dev.rasterizer.io.image.webp;

import static dev.rasterizer.io.image.webp.Vp8Plane.STRIP;

/**
 * Takes a macroblock's edges through an {@link EdgeFilter} in the order of RFC 6386, section 15.
 */
final class LoopFilter {
  private final Vp8Plane plane;
  private final long[] samples;
  private final boolean simple;

  /** The subblocks on the two sides of a vertical edge, turned into columns. */
  private final long[] columns = new long[8];

  LoopFilter(Vp8Plane plane, boolean simple) {
    this.plane = plane;
    this.samples = plane.filtered;
    this.simple = simple;
  }

  /**
   * Filters a macroblock's left and top edges and, if {@code inner}, those between its subblocks.
   */
  void filter(EdgeFilter filter, int macroblockX, int macroblockY, boolean inner) {
    int at = plane.macroblockAt(macroblockX);
    int edges = inner ? plane.blocks : 1;
    for (int y = 0; y < plane.blocks; y++) {
      filterVerticalEdges(filter, at + 4 * y, macroblockX == 0 ? 1 : 0, edges);
    }
    for (int edge = macroblockY == 0 ? 1 : 0; edge < edges; edge++) {
      for (int x = 0; x < plane.blocks; x++) {
        filterEdge(filter, samples, at + x * STRIP + 4 * edge, edge == 0);
      }
    }
  }

  /** Edge {@code n} is to the left of subblock {@code n}. */
  private void filterVerticalEdges(EdgeFilter filter, int at, int firstEdge, int end) {
    int first = firstEdge;
    while (first < end && isLevel(at + first * STRIP)) {
      first++;
    }
    if (first == end) {
      return;
    }
    SampleLanes.transpose(samples, at + (first - 1) * STRIP, columns, 0);
    for (int edge = first; edge < end; edge++) {
      int right = at + edge * STRIP;
      SampleLanes.transpose(samples, right, columns, 4);
      filterEdge(filter, columns, 4, edge == 0);
      SampleLanes.transpose(columns, 0, samples, right - STRIP);
      SampleLanes.store(columns, 0, columns[4], columns[5], columns[6], columns[7]);
    }
    SampleLanes.transpose(columns, 0, samples, at + (end - 1) * STRIP);
  }

  /** No filter changes an edge whose two nearest samples on each side mirror those on the other. */
  private boolean isLevel(int at) {
    int differences = 0;
    for (int y = 0; y < 4; y++) {
      int right = (int) samples[at + y];
      differences |= (int) (samples[at - STRIP + y] >>> 32) ^ ((right << 16) | (right >>> 16));
    }
    return differences == 0;
  }

  private void filterEdge(EdgeFilter filter, long[] lanes, int at, boolean outer) {
    if (simple) {
      filter.simple(lanes, at, outer);
    } else if (outer) {
      filter.betweenMacroblocks(lanes, at);
    } else {
      filter.betweenSubblocks(lanes, at);
    }
  }
}
