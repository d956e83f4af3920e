package dev.rasterizer.io.codec.draco;

/**
 * Makes a point of each run of corners round a vertex that agree in every attribute ("EdgeBreaker
 * Decoder", AssignPointsToCorners).
 */
final class PointNumbering {
  private final VertexFans fans;

  /** The vertex of each corner, for each attribute that has seams. */
  private final int[][] seamed;

  private final int[] pointOfCorner;
  private final int[] cornerOfPoint;
  private int count;

  PointNumbering(DracoInput in, VertexFans fans, int[][] seamed) {
    this.fans = fans;
    this.seamed = seamed;
    if (seamed.length == 0) {
      pointOfCorner = fans.table.vertexOf;
      count = fans.vertexCount();
    } else {
      pointOfCorner = in.newInts(fans.corners.length);
      for (int vertex = 0; vertex < fans.vertexCount(); vertex++) {
        number(vertex);
      }
    }
    cornerOfPoint = in.newInts(count);
    for (int corner = 0; corner < pointOfCorner.length; corner++) {
      cornerOfPoint[pointOfCorner[corner]] = corner;
    }
  }

  int count() {
    return count;
  }

  int[] pointOfCorner() {
    return pointOfCorner;
  }

  /** Returns one of the corners of each point. */
  int[] cornerOfPoint() {
    return cornerOfPoint;
  }

  private void number(int vertex) {
    int from = fans.starts[vertex];
    int to = fans.starts[vertex + 1];
    int at = fans.table.interior[vertex] ? firstSeam(from, to) : from;
    int before = fans.corners[at];
    pointOfCorner[before] = count++;
    for (int left = to - from - 1; left > 0; left--) {
      at = at + 1 == to ? from : at + 1;
      int corner = fans.corners[at];
      if (differ(before, corner)) {
        count++;
      }
      pointOfCorner[corner] = count - 1;
      before = corner;
    }
  }

  /** A ring is numbered from the first change in the first attribute that changes round it. */
  private int firstSeam(int from, int to) {
    int[] corners = fans.corners;
    for (int[] vertexOf : seamed) {
      int first = vertexOf[corners[from]];
      for (int at = from + 1; at < to; at++) {
        if (vertexOf[corners[at]] != first) {
          return at;
        }
      }
    }
    return from;
  }

  private boolean differ(int corner, int other) {
    for (int[] vertexOf : seamed) {
      if (vertexOf[corner] != vertexOf[other]) {
        return true;
      }
    }
    return false;
  }
}
