package dev.rasterizer.render.raster;

import dev.rasterizer.render.clip.Clipper;
import dev.rasterizer.render.geometry.Clusters;

/**
 * One cluster's vertices in clip space and on the screen, with room after them for clipped ones.
 */
final class ScreenVertices {
  /** The first vertex that is free for corners made by clipping or by widening a line. */
  static final int SPARE = 3 * Clusters.SIZE;

  private static final int CAPACITY = SPARE + Clipper.MOST_CORNERS;

  /** Adding this leaves a double's nearest integer in its low bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** How many vertices {@link #project} was last given. */
  int count;

  /** Screen positions in sub-pixels, before snapping. */
  final double[] exactX = new double[CAPACITY];

  final double[] exactY = new double[CAPACITY];
  final double[] nearness = new double[CAPACITY];

  /** X, Y, D and W, and the outcodes; set by {@link #transform} alone. */
  final double[] clip = new double[4 * CAPACITY];

  final int[] outcodes = new int[CAPACITY];

  /** Takes vertices to clip space, and on to the screen if they are inside. */
  void transform(float[] positions, ClipMatrix matrix) {
    for (int vertex = 0; vertex < positions.length / 3; vertex++) {
      double px = positions[3 * vertex];
      double py = positions[3 * vertex + 1];
      double pz = positions[3 * vertex + 2];
      clip[4 * vertex] = matrix.x.at(px, py, pz);
      clip[4 * vertex + 1] = matrix.y.at(px, py, pz);
      clip[4 * vertex + 2] = matrix.d.at(px, py, pz);
      clip[4 * vertex + 3] = matrix.w.at(px, py, pz);
      outcodes[vertex] = Clipper.outcode(clip, vertex);
      if (outcodes[vertex] == 0) {
        divide(vertex, clip, vertex);
      }
    }
  }

  /**
   * Gives the very same screen positions as {@link #transform}, for vertices known to be inside.
   */
  void project(float[] positions, ClipMatrix matrix) {
    count = positions.length / 3;
    // The JIT must assume that each store may change the matrix, unless it is in locals.
    double xx = matrix.x.perX, xy = matrix.x.perY, xz = matrix.x.perZ, x1 = matrix.x.offset;
    double yx = matrix.y.perX, yy = matrix.y.perY, yz = matrix.y.perZ, y1 = matrix.y.offset;
    double dx = matrix.d.perX, dy = matrix.d.perY, dz = matrix.d.perZ, d1 = matrix.d.offset;
    double wx = matrix.w.perX, wy = matrix.w.perY, wz = matrix.w.perZ, w1 = matrix.w.offset;
    for (int vertex = 0; vertex < positions.length / 3; vertex++) {
      double px = positions[3 * vertex];
      double py = positions[3 * vertex + 1];
      double pz = positions[3 * vertex + 2];
      double reciprocal = 1 / (wx * px + wy * py + wz * pz + w1);
      place(
          vertex,
          (xx * px + xy * py + xz * pz + x1) * reciprocal,
          (yx * px + yy * py + yz * pz + y1) * reciprocal);
      nearness[vertex] = (dx * px + dy * py + dz * pz + d1) * reciprocal;
    }
  }

  /**
   * Puts a clipped corner on the screen. Rounding may have left it a little outside, or at W = 0.
   */
  void divide(int vertex, double[] corners, int corner) {
    double reciprocal = 1 / corners[4 * corner + 3];
    set(
        vertex,
        corners[4 * corner] * reciprocal,
        corners[4 * corner + 1] * reciprocal,
        corners[4 * corner + 2] * reciprocal);
  }

  void set(int vertex, double pixelX, double pixelY, double newNearness) {
    place(
        vertex,
        within(pixelX, -Clipper.GUARD_PIXELS, Clipper.GUARD_PIXELS),
        within(pixelY, -Clipper.GUARD_PIXELS, Clipper.GUARD_PIXELS));
    nearness[vertex] = within(newNearness, 0, 1);
  }

  private void place(int vertex, double pixelX, double pixelY) {
    exactX[vertex] = pixelX * SamplePattern.SUBPIXELS;
    exactY[vertex] = pixelY * SamplePattern.SUBPIXELS;
  }

  /** Returns a vertex's column, in whole sub-pixels. */
  int x(int vertex) {
    return round(exactX[vertex]);
  }

  int y(int vertex) {
    return round(exactY[vertex]);
  }

  private static double within(double value, double least, double greatest) {
    return value > greatest ? greatest : value >= least ? value : least;
  }

  static int snap(double pixels) {
    return round(pixels * SamplePattern.SUBPIXELS);
  }

  private static int round(double value) {
    return (int) Double.doubleToRawLongBits(value + ROUNDER);
  }
}
