package dev.rasterizer.io.codec.draco;

import java.util.Arrays;

/**
 * The order in which a traversal first meets the vertices of a mesh, which is the order of an
 * attribute's values in the stream.
 */
final class ValueOrder {
  /** As in {@link CornerTable#opposite}. */
  final int[] opposite;

  final int[] valueOfCorner;
  final int[] valueOfPoint;

  /** The corner at which the traversal met each value. */
  final int[] cornerOfValue;

  ValueOrder(DracoInput in, Visits visits, PointNumbering points) {
    opposite = visits.table.opposite;
    cornerOfValue = visits.cornerOfValue;
    valueOfCorner = lookUp(in, visits.valueOfVertex, visits.table.vertexOf);
    valueOfPoint = lookUp(in, valueOfCorner, points.cornerOfPoint());
  }

  int count() {
    return cornerOfValue.length;
  }

  private static int[] lookUp(DracoInput in, int[] table, int[] keys) {
    int[] found = in.newInts(keys.length);
    for (int i = 0; i < keys.length; i++) {
      found[i] = table[keys[i]];
    }
    return found;
  }

  /** What a traversal has met so far. */
  static final class Visits {
    private final CornerTable table;
    private final boolean[] faces;
    private final int[] valueOfVertex;
    private final int[] cornerOfValue;
    private int count;

    Visits(DracoInput in, CornerTable table) {
      this.table = table;
      faces = in.newFlags(table.opposite.length / 3);
      valueOfVertex = in.newInts(table.interior.length);
      cornerOfValue = in.newInts(table.interior.length);
      Arrays.fill(valueOfVertex, CornerTable.NONE);
    }

    /** Returns whether there is such a corner, in a face not yet visited. */
    boolean isNewFace(int corner) {
      return corner >= 0 && !faces[CornerTable.face(corner)];
    }

    void visitFace(int corner) {
      faces[CornerTable.face(corner)] = true;
    }

    boolean isNewVertex(int vertex) {
      return valueOfVertex[vertex] < 0;
    }

    /** Gives a corner's vertex the next value if it has none, and returns whether it did. */
    boolean visitVertex(int corner) {
      int vertex = table.vertexOf[corner];
      if (valueOfVertex[vertex] >= 0) {
        return false;
      }
      valueOfVertex[vertex] = count;
      cornerOfValue[count++] = corner;
      return true;
    }
  }
}
