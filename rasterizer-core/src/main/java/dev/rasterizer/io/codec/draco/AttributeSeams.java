package dev.rasterizer.io.codec.draco;

import static dev.rasterizer.io.codec.draco.CornerTable.NONE;

import java.util.Arrays;

/**
 * Cuts a mesh along the edges where an attribute jumps, as texture coordinates do between charts
 * ("Boundary Decoder"). To that attribute the cuts are boundaries, and each piece of a vertex's fan
 * is a vertex.
 */
final class AttributeSeams {
  private final VertexFans fans;
  private final int[] opposite;
  private final int[] vertexOf;
  private final boolean[] interior;
  private int vertexCount;

  private AttributeSeams(DracoInput in, VertexFans fans, int[] opposite, int mostVertices) {
    this.fans = fans;
    this.opposite = opposite;
    vertexOf = in.newInts(opposite.length);
    interior = in.newFlags(mostVertices);
  }

  /** Returns the cut mesh, or the mesh's own table if the attribute has no seams. */
  static CornerTable read(DracoInput in, RabsDecoder isSeam, VertexFans fans) {
    int[] whole = fans.table.opposite;
    int[] cut = whole;
    boolean fromBothSides = in.before(DracoInput.V2_1);
    long mostVertices = fans.vertexCount();
    for (int corner = 0; corner < whole.length; corner++) {
      int across = whole[corner];
      if (across > (fromBothSides ? NONE : corner) && isSeam.next()) {
        if (cut == whole) {
          in.charge((long) Integer.BYTES * whole.length);
          cut = whole.clone();
        }
        cut[corner] = NONE;
        cut[across] = NONE;
        mostVertices += 2;
      }
    }
    if (cut == whole) {
      return fans.table;
    }
    return new AttributeSeams(in, fans, cut, (int) Math.min(mostVertices, cut.length)).split();
  }

  private CornerTable split() {
    for (int vertex = 0; vertex < fans.vertexCount(); vertex++) {
      split(fans.starts[vertex], fans.starts[vertex + 1]);
    }
    return new CornerTable(opposite, vertexOf, Arrays.copyOf(interior, vertexCount));
  }

  private void split(int from, int to) {
    int[] corners = fans.corners;
    int firstCut = from;
    while (firstCut < to && !startsPiece(corners[firstCut])) {
      firstCut++;
    }
    if (firstCut == to) {
      interior[vertexCount++] = true;
    }
    for (int at = firstCut; at < to; at++) {
      if (startsPiece(corners[at])) {
        vertexCount++;
      }
      vertexOf[corners[at]] = vertexCount - 1;
    }
    // In a ring, the corners before the first cut continue the last piece.
    for (int at = from; at < firstCut; at++) {
      vertexOf[corners[at]] = vertexCount - 1;
    }
  }

  private boolean startsPiece(int corner) {
    return opposite[CornerTable.next(corner)] == NONE;
  }
}
