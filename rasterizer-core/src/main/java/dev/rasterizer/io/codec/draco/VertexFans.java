package dev.rasterizer.io.codec.draco;

import java.util.Arrays;

/**
 * The corners round each vertex, clockwise. Listing them proves that the mesh is a manifold, which
 * all later stages rely on, and turns their walks round vertices into scans of one array.
 */
final class VertexFans {
  final CornerTable table;

  /** Vertex v has the corners from {@code corners[starts[v]]} up to those of the next vertex. */
  final int[] corners;

  final int[] starts;

  /**
   * Numbers the vertices in the order given.
   *
   * @param leftmost each vertex's first corner, or NONE for one to leave out
   * @param vertexOf is overwritten with each corner's vertex
   */
  VertexFans(DracoInput in, int[] opposite, int[] leftmost, int[] vertexOf) {
    int count = 0;
    for (int corner : leftmost) {
      count += corner == CornerTable.NONE ? 0 : 1;
    }
    Arrays.fill(vertexOf, CornerTable.NONE);
    table = new CornerTable(opposite, vertexOf, in.newFlags(count));
    corners = in.newInts(opposite.length);
    starts = in.newInts(count + 1L);
    int vertex = 0;
    for (int corner : leftmost) {
      if (corner != CornerTable.NONE) {
        list(in, vertex++, corner);
      }
    }
    if (starts[count] != corners.length) {
      throw in.damaged("the connectivity leaves a corner without a vertex");
    }
  }

  int vertexCount() {
    return starts.length - 1;
  }

  private void list(DracoInput in, int vertex, int first) {
    int[] vertexOf = table.vertexOf;
    int at = starts[vertex];
    int corner = first;
    do {
      if (vertexOf[corner] != CornerTable.NONE) {
        throw in.damaged("the connectivity gives a corner two vertices");
      }
      vertexOf[corner] = vertex;
      corners[at++] = corner;
      corner = CornerTable.swingRight(table.opposite, corner);
    } while (corner != first && corner != CornerTable.NONE);
    starts[vertex + 1] = at;
    table.interior[vertex] = corner == first;
  }
}
