package dev.rasterizer.io.codec.draco;

/**
 * Which faces meet along which edges (Rossignac 2001; "Corners"). Face f has corners 3f, 3f + 1 and
 * 3f + 2, and a corner also stands for the edge across from it.
 */
final class CornerTable {
  static final int NONE = -1;

  /** The corner that faces each corner's edge from the other side, or NONE at a boundary. */
  final int[] opposite;

  final int[] vertexOf;

  /** Whether the faces round each vertex close into a ring. */
  final boolean[] interior;

  CornerTable(int[] opposite, int[] vertexOf, boolean[] interior) {
    this.opposite = opposite;
    this.vertexOf = vertexOf;
    this.interior = interior;
  }

  /** Divides by three with a product, which the JVM's quick compiler would not do itself. */
  static int face(int corner) {
    return (int) ((corner * 0xAAAAAAABL) >>> 33);
  }

  static int next(int corner) {
    return corner + 1 - 3 * ((corner - 3 * face(corner)) >> 1);
  }

  static int previous(int corner) {
    return corner - 1 + 3 * ((corner - 3 * face(corner) - 1) >>> 31);
  }

  /** Returns the corner of the same vertex in the next face counter-clockwise, or NONE. */
  static int swingLeft(int[] opposite, int corner) {
    int across = opposite[next(corner)];
    return across < 0 ? NONE : next(across);
  }

  /** Returns the corner of the same vertex in the next face clockwise, or NONE. */
  static int swingRight(int[] opposite, int corner) {
    int across = opposite[previous(corner)];
    return across < 0 ? NONE : previous(across);
  }
}
