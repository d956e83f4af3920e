package dev.rasterizer.io.model.ply;

import dev.rasterizer.io.model.assembly.Triangulator;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The tristrips element, whose lists hold triangle strips with -1 between them. */
final class TriangleStrips {
  private static final int RESTART = -1;

  private TriangleStrips() {}

  static Mesh mesh(PlyTable table, Vertices vertices, String file) {
    Column lists = Faces.indexLists(table, file);
    IntArrayList triangles = new IntArrayList();
    for (int row = 0; row < table.rows(); row++) {
      Triangulator.checkCount(triangles.size() / 3L + lists.length(row), file);
      unroll(lists, row, triangles);
    }
    int[] indices = triangles.toIntArray();
    vertices.check(indices, "a strip", file);
    return vertices.mesh(Topology.TRIANGLES, indices);
  }

  /** Every other triangle is turned over; those with a repeated vertex only join strips. */
  private static void unroll(Column lists, int row, IntArrayList triangles) {
    int a = RESTART;
    int b = RESTART;
    int inStrip = 0;
    for (int item = 0, length = lists.length(row); item < length; item++) {
      int c = lists.whole(row, item);
      inStrip = c == RESTART ? 0 : inStrip + 1;
      if (inStrip >= 3 && a != b && b != c && c != a) {
        triangles.add(inStrip % 2 == 1 ? a : b);
        triangles.add(inStrip % 2 == 1 ? b : a);
        triangles.add(c);
      }
      a = b;
      b = c;
    }
  }
}
