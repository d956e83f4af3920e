package dev.rasterizer.render.clip;

/**
 * Clips triangles by the Sutherland–Hodgman algorithm, and lines likewise, one plane at a time. The
 * clip volume is {@code 0 <= D <= W}, and X/W and Y/W within the guard band. A vertex is four
 * numbers, X, Y, D and W. One thread owns a clipper.
 */
public final class Clipper {
  /**
   * Pixels from the origin to the side planes. It is far outside any image, so sides are rarely
   * cut, and it keeps products of 1/256-pixel differences within 59 bits.
   */
  public static final double GUARD_PIXELS = 1 << 20;

  /** Each plane adds at most one corner to a convex polygon; rounding can add more. */
  public static final int MOST_CORNERS = 24;

  private static final int PLANES = 6;

  private double[] polygon = new double[4 * MOST_CORNERS];
  private double[] next = new double[4 * MOST_CORNERS];

  /**
   * Returns the Cohen–Sutherland outcode: a bit for each plane that the vertex is outside. NaN is
   * outside all six.
   */
  public static int outcode(double[] vertices, int vertex) {
    int code = 0;
    for (int plane = 0; plane < PLANES; plane++) {
      code |= distance(plane, vertices, 4 * vertex) >= 0 ? 0 : 1 << plane;
    }
    return code;
  }

  /** Returns how far inside a plane a vertex is, in no particular unit. */
  private static double distance(int plane, double[] v, int at) {
    return switch (plane) {
      case 0 -> v[at + 3] - v[at + 2];
      case 1 -> v[at + 2];
      case 2 -> GUARD_PIXELS * v[at + 3] + v[at];
      case 3 -> GUARD_PIXELS * v[at + 3] - v[at];
      case 4 -> GUARD_PIXELS * v[at + 3] + v[at + 1];
      default -> GUARD_PIXELS * v[at + 3] - v[at + 1];
    };
  }

  /** Returns the corners that the last call left. */
  public double[] corners() {
    return polygon;
  }

  /** Clips a triangle, and returns the number of corners left, in the same winding. */
  public int triangle(double[] vertices, int a, int b, int c) {
    System.arraycopy(vertices, 4 * a, polygon, 0, 4);
    System.arraycopy(vertices, 4 * b, polygon, 4, 4);
    System.arraycopy(vertices, 4 * c, polygon, 8, 4);
    int count = isEdgeOn() ? 0 : 3;
    for (int plane = 0; plane < PLANES && count >= 3; plane++) {
      count = cutPolygon(plane, count);
    }
    return count;
  }

  /**
   * Returns whether the triangle's plane passes through the eye, to within the rounding of the
   * determinant. Such a triangle has no area, but clipping it near the eye could give it some.
   */
  private boolean isEdgeOn() {
    double volume = 0;
    double size = 0;
    for (int at = 0; at < 12; at += 4) {
      double positive = polygon[at + 3] * polygon[(at + 4) % 12] * polygon[(at + 8) % 12 + 1];
      double negative = polygon[at + 3] * polygon[(at + 8) % 12] * polygon[(at + 4) % 12 + 1];
      volume += positive - negative;
      size += Math.abs(positive) + Math.abs(negative);
    }
    return !(Math.abs(volume) > 0x1p-48 * size);
  }

  /** Clips a line, and returns whether any of it is left. */
  public boolean line(double[] vertices, int a, int b) {
    System.arraycopy(vertices, 4 * a, polygon, 0, 4);
    System.arraycopy(vertices, 4 * b, polygon, 4, 4);
    for (int plane = 0; plane < PLANES; plane++) {
      boolean firstInside = distance(plane, polygon, 0) >= 0;
      boolean secondInside = distance(plane, polygon, 4) >= 0;
      if (!firstInside && !secondInside) {
        return false;
      }
      if (firstInside != secondInside) {
        int outside = firstInside ? 4 : 0;
        cutEdge(plane, 4 - outside, outside, polygon, outside);
      }
    }
    return true;
  }

  private int cutPolygon(int plane, int count) {
    int kept = 0;
    int previous = 4 * (count - 1);
    boolean previousInside = distance(plane, polygon, previous) >= 0;
    for (int at = 0; at < 4 * count && kept + 2 <= MOST_CORNERS; at += 4) {
      boolean inside = distance(plane, polygon, at) >= 0;
      if (inside != previousInside) {
        cutEdge(plane, inside ? at : previous, inside ? previous : at, next, 4 * kept++);
      }
      if (inside) {
        System.arraycopy(polygon, at, next, 4 * kept++, 4);
      }
      previous = at;
      previousInside = inside;
    }
    double[] done = next;
    next = polygon;
    polygon = done;
    return kept;
  }

  /**
   * Intersects an edge with a plane. Starting from the inside end gives both triangles that share
   * the edge exactly the same point.
   */
  private void cutEdge(int plane, int inside, int outside, double[] out, int to) {
    double within = distance(plane, polygon, inside);
    double share = within / (within - distance(plane, polygon, outside));
    for (int k = 0; k < 4; k++) {
      out[to + k] = polygon[inside + k] + share * (polygon[outside + k] - polygon[inside + k]);
    }
  }
}
