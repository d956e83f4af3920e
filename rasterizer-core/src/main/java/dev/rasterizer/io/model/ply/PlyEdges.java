package dev.rasterizer.io.model.ply;

import dev.rasterizer.model.mesh.VertexTables;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The edge element: lines between two vertices, perhaps with colours of their own. */
final class PlyEdges {
  private PlyEdges() {}

  /** Returns the lines, or null if the element does not name their ends in the usual way. */
  static @Nullable Mesh mesh(PlyTable table, Vertices vertices, Blocks blocks, String file) {
    Column first = table.scalar("vertex1", "v1");
    Column second = table.scalar("vertex2", "v2");
    if (first == null || second == null) {
      return null;
    }
    int[] ends = new int[2 * table.rows()];
    Arrays.setAll(ends, end -> (end % 2 == 0 ? first : second).whole(end / 2, 0));
    vertices.check(ends, "an edge", file);
    float[] colors = PlyColors.of(table, blocks);
    if (colors.length == 0) {
      return vertices.mesh(Topology.LINES, ends);
    }
    int[] indices = new int[ends.length];
    int[] edgeOfEnd = new int[ends.length];
    Arrays.setAll(indices, end -> end);
    Arrays.setAll(edgeOfEnd, end -> end / 2);
    return vertices
        .mesh(Topology.LINES, indices, ends)
        .with(Attribute.COLOR, VertexTables.gather(colors, 4, edgeOfEnd));
  }
}
