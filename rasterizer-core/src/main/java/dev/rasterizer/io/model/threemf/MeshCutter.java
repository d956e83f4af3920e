package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.model.assembly.VertexWelder;
import dev.rasterizer.model.mesh.VertexTables;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes meshes of some of an object's triangles, each with only the vertices that it uses. */
final class MeshCutter {
  private final ObjectMesh source;
  private @Nullable VertexWelder welder;

  /** Writes an attribute of a corner; corners are numbered across the triangles being cut. */
  interface CornerValues {
    void write(int corner, float[] table, int at);
  }

  MeshCutter(ObjectMesh source) {
    this.source = source;
  }

  Mesh whole() {
    return new Mesh(Topology.TRIANGLES, source.positions(), source.corners());
  }

  Mesh cut(int[] triangles) {
    if (triangles.length == source.triangleCount()) {
      return whole();
    }
    int[] indices = new int[3 * triangles.length];
    return mesh(triangles, weld(triangles, corner -> 0, indices), indices);
  }

  /** Corners at one position share a vertex if they have the same key. */
  Mesh cut(int[] triangles, IntUnaryOperator keys, Attribute attribute, CornerValues values) {
    int[] indices = new int[3 * triangles.length];
    int[] firstCorners = weld(triangles, keys, indices);
    float[] table = new float[attribute.width() * firstCorners.length];
    for (int vertex = 0; vertex < firstCorners.length; vertex++) {
      values.write(firstCorners[vertex], table, attribute.width() * vertex);
    }
    return mesh(triangles, firstCorners, indices).with(attribute, table);
  }

  private int[] weld(int[] triangles, IntUnaryOperator keys, int[] indices) {
    if (welder == null) {
      welder = new VertexWelder(source.positions().length / 3);
    }
    for (int corner = 0; corner < indices.length; corner++) {
      indices[corner] = welder.vertex(corner, position(triangles, corner), keys.applyAsInt(corner));
    }
    return welder.finishMesh();
  }

  private Mesh mesh(int[] triangles, int[] firstCorners, int[] indices) {
    int[] rows = new int[firstCorners.length];
    Arrays.setAll(rows, vertex -> position(triangles, firstCorners[vertex]));
    return new Mesh(Topology.TRIANGLES, VertexTables.gather(source.positions(), 3, rows), indices);
  }

  private int position(int[] triangles, int corner) {
    return source.corners()[3 * triangles[corner / 3] + corner % 3];
  }
}
