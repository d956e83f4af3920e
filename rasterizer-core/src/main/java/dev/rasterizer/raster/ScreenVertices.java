package dev.rasterizer.raster;

import dev.rasterizer.clip.Clipper;
import dev.rasterizer.geometry.Clusters;

/**
 * One cluster's vertices in clip space and on the screen, with room after them for clipped ones.
 */
final class ScreenVertices {
  /** The first vertex that is free for corners made by clipping or by widening a line. */
  static final int SPARE = 3 * Clusters.SIZE;

  private static final int CAPACITY = SPARE + Clipper.MOST_CORNERS;

  /** Adding this leaves a double's nearest integer in its low bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** Sub-pixels. */
  final int[] x = new int[CAPACITY];

  final int[] y = new int[CAPACITY];

  /** The same before snapping. */
  final double[] exactX = new double[CAPACITY];

  final double[] exactY = new double[CAPACITY];
  final double[] nearness = new double[CAPACITY];

  /** X, Y, D and W, and the outcodes; set by {@link #transform} alone. */
  final double[] clip = new double[4 * CAPACITY];

  final int[] outcodes = new int[CAPACITY];

  /** Takes vertices to clip space, and on to the screen if they are inside. */
  void transform(float[] positions, double[] rows) {
    for (int vertex = 0; vertex < positions.length / 3; vertex++) {
      double px = positions[3 * vertex];
      double py = positions[3 * vertex + 1];
      double pz = positions[3 * vertex + 2];
      for (int k = 0; k < 4; k++) {
        clip[4 * vertex + k] =
            rows[4 * k] * px + rows[4 * k + 1] * py + rows[4 * k + 2] * pz + rows[4 * k + 3];
      }

      outcodes[vertex] = Clipper.outcode(clip, vertex);
      if (outcodes[vertex] == 0) {
        divide(vertex, clip, vertex);
      }
    }
  }

  /**
   * Gives the very same screen positions as {@link #transform}, for vertices known to be inside.
   */
  void project(float[] positions, double[] rows) {
    for (int vertex = 0; vertex < positions.length / 3; vertex++) {
      double px = positions[3 * vertex];
      double py = positions[3 * vertex + 1];
      double pz = positions[3 * vertex + 2];
      double reciprocal = 1 / (rows[12] * px + rows[13] * py + rows[14] * pz + rows[15]);
      place(
          vertex,
          (rows[0] * px + rows[1] * py + rows[2] * pz + rows[3]) * reciprocal,
          (rows[4] * px + rows[5] * py + rows[6] * pz + rows[7]) * reciprocal);

      nearness[vertex] = (rows[8] * px + rows[9] * py + rows[10] * pz + rows[11]) * reciprocal;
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
    x[vertex] = snap(pixelX);
    y[vertex] = snap(pixelY);
  }

  private static double within(double value, double least, double greatest) {
    return value > greatest ? greatest : value >= least ? value : least;
  }

  static int snap(double pixels) {
    return (int) Double.doubleToRawLongBits(pixels * SamplePattern.SUBPIXELS + ROUNDER);
  }
}
