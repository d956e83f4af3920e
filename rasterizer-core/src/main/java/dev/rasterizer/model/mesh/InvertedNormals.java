package dev.rasterizer.model.mesh;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Sides;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** Finds and turns round the normals that point out of the backs of their triangles. */
public final class InvertedNormals {
  private static final int CORNERS = 3;

  /** A multiple of 64, so that no two tasks write to one word. */
  private static final int TASK_TRIANGLES = 1 << 15;

  private InvertedNormals() {}

  /**
   * Returns the triangles whose three normals all point backwards. One whose normals disagree, as
   * at a sharp fold, goes with most of the mesh.
   */
  public static BitSet find(Mesh mesh, Workers workers) {
    if (mesh.topology() != Topology.TRIANGLES || !mesh.has(Attribute.NORMAL)) {
      return new BitSet();
    }
    int count = mesh.primitiveCount();
    long[] backwardWords = new long[count / Long.SIZE + 1];
    long[] undecidedWords = new long[backwardWords.length];
    workers.forEach(
        count / TASK_TRIANGLES + 1,
        (worker, task) -> vote(mesh, task * TASK_TRIANGLES, backwardWords, undecidedWords));
    BitSet backward = BitSet.valueOf(backwardWords);
    BitSet undecided = BitSet.valueOf(undecidedWords);
    if (2L * backward.cardinality() > count - undecided.cardinality()) {
      backward.or(undecided);
    }
    return backward;
  }

  private static void vote(Mesh mesh, int first, long[] backward, long[] undecided) {
    float[] normals = mesh.values(Attribute.NORMAL);
    int[] indices = mesh.indices();
    double[] face = new double[3];
    int end = Math.min(mesh.primitiveCount(), first + TASK_TRIANGLES);
    for (int triangle = first; triangle < end; triangle++) {
      FlatNormals.put(mesh, triangle, face);
      int votes =
          side(face, normals, 3 * indices[3 * triangle])
              + side(face, normals, 3 * indices[3 * triangle + 1])
              + side(face, normals, 3 * indices[3 * triangle + 2]);
      if (votes != CORNERS) {
        (votes == -CORNERS ? backward : undecided)[triangle / Long.SIZE] |= 1L << triangle;
      }
    }
  }

  private static int side(double[] face, float[] normals, int at) {
    double dot = face[0] * normals[at] + face[1] * normals[at + 1] + face[2] * normals[at + 2];
    return dot > 0 ? 1 : dot < 0 ? -1 : 0;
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
