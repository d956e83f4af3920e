package dev.rasterizer.model.mesh;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;

/** Copies and swaps the flat tables, one row for each vertex, of which meshes are made. */
public final class VertexTables {
  private VertexTables() {}

  /** Returns the given rows of a table that is {@code width} floats wide. */
  public static float[] gather(float[] table, int width, int[] rows) {
    float[] gathered = new float[Math.multiplyExact(width, rows.length)];
    for (int i = 0; i < rows.length; i++) {
      for (int column = 0; column < width; column++) {
        gathered[width * i + column] = table[width * rows[i] + column];
      }
    }
    return gathered;
  }

  /** Returns the given entries of a table. */
  public static int[] gather(int[] table, int[] rows) {
    int[] gathered = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      gathered[i] = table[rows[i]];
    }
    return gathered;
  }

  /** Returns a mesh whose vertex {@code i} is a copy of vertex {@code sources[i]}. */
  static Mesh copied(Mesh mesh, int[] sources, int[] indices) {
    Mesh result = new Mesh(mesh.topology(), gather(mesh.positions(), 3, sources), indices);
    for (Attribute attribute : Attribute.values()) {
      if (mesh.has(attribute)) {
        result = result.with(attribute, gather(mesh.values(attribute), attribute.width(), sources));
      }
    }
    return result.withSides(mesh.sides());
  }

  /** Returns a mesh of new positions and indices that shares the attributes of the old one. */
  public static Mesh withPositions(Mesh mesh, float[] positions, int[] indices) {
    Mesh result = new Mesh(mesh.topology(), positions, indices);
    for (Attribute attribute : Attribute.values()) {
      result = result.with(attribute, mesh.values(attribute));
    }
    return result.withSides(mesh.sides());
  }
}
