package dev.rasterizer.model.mesh;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Sides;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** Finds and turns round the normals that point out of the backs of their triangles. */
public final class InvertedNormals {
  private static final int CORNERS = 3;

  private InvertedNormals() {}

  /**
   * Returns the triangles whose three normals all point backwards. One whose normals disagree, as
   * at a sharp fold, goes with most of the mesh.
   */
  public static BitSet find(Mesh mesh) {
    BitSet backward = new BitSet();
    if (mesh.topology() != Topology.TRIANGLES || !mesh.has(Attribute.NORMAL)) {
      return backward;
    }
    BitSet undecided = new BitSet();
    float[] normals = mesh.values(Attribute.NORMAL);
    double[] face = new double[3];
    int count = mesh.primitiveCount();
    for (int triangle = 0; triangle < count; triangle++) {
      FlatNormals.put(mesh, triangle, face);
      int votes = 0;
      for (int corner = 3 * triangle; corner < 3 * triangle + CORNERS; corner++) {
        int at = 3 * mesh.indices()[corner];
        double dot = face[0] * normals[at] + face[1] * normals[at + 1] + face[2] * normals[at + 2];
        votes += dot > 0 ? 1 : dot < 0 ? -1 : 0;
      }
      if (votes != CORNERS) {
        (votes == -CORNERS ? backward : undecided).set(triangle);
      }
    }
    if (2L * backward.cardinality() > count - undecided.cardinality()) {
      backward.or(undecided);
    }
    return backward;
  }

  /** Returns the same triangles in the same order, with the inverted ones' normals turned round. */
  public static Mesh turned(Mesh mesh) {
    BitSet inverted = mesh.sides().inverted();
    boolean all = inverted.cardinality() == mesh.primitiveCount();
    Mesh split = all ? mesh : withOwnVertices(mesh, inverted);
    float[] normals = split.values(Attribute.NORMAL).clone();
    for (int at = all ? 0 : 3 * mesh.vertexCount(); at < normals.length; at++) {
      normals[at] = -normals[at];
    }
    return split
        .with(Attribute.NORMAL, normals)
        .withSides(new Sides(mesh.sides().twins(), new BitSet(), false));
  }

  /** Gives some triangles copies of their vertices, which follow the mesh's own. */
  private static Mesh withOwnVertices(Mesh mesh, BitSet triangles) {
    int[] indices = mesh.indices().clone();
    int[] copies = new int[mesh.vertexCount()];
    IntArrayList sources = new IntArrayList(copies.length);
    for (int vertex = 0; vertex < copies.length; vertex++) {
      sources.add(vertex);
    }
    for (int t = triangles.nextSetBit(0); t >= 0; t = triangles.nextSetBit(t + 1)) {
      for (int corner = 3 * t; corner < 3 * t + CORNERS; corner++) {
        if (copies[indices[corner]] == 0) {
          copies[indices[corner]] = sources.size();
          sources.add(indices[corner]);
        }
        indices[corner] = copies[indices[corner]];
      }
    }
    return VertexTables.copied(mesh, sources.toIntArray(), indices);
  }
}
