package dev.rasterizer.model.shape;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Collects vertices with normals and texture coordinates, and triangles between them. */
final class ShapeBuilder {
  private final FloatArrayList positions = new FloatArrayList();
  private final FloatArrayList normals = new FloatArrayList();
  private final FloatArrayList uvs = new FloatArrayList();
  private final IntArrayList indices = new IntArrayList();

  int vertexCount() {
    return positions.size() / 3;
  }

  /** Adds a vertex and returns its index. */
  int vertex(Vec3 position, Vec3 normal, double u, double v) {
    append(positions, position);
    append(normals, normal);
    uvs.add((float) u);
    uvs.add((float) v);
    return vertexCount() - 1;
  }

  /** Adds a triangle, unless two of its corners coincide, as they do at a pole. */
  void triangle(int a, int b, int c) {
    if (!coincide(a, b) && !coincide(b, c) && !coincide(c, a)) {
      indices.add(a);
      indices.add(b);
      indices.add(c);
    }
  }

  /**
   * Joins the vertices from {@code first} on, which were added row after row. Seen from the front,
   * a row runs to the right and the next lies above it.
   */
  void grid(int first, int rowLength) {
    for (int row = first; row + rowLength < vertexCount(); row += rowLength) {
      for (int corner = row; corner + 1 < row + rowLength; corner++) {
        triangle(corner, corner + 1, corner + rowLength + 1);
        triangle(corner, corner + rowLength + 1, corner + rowLength);
      }
    }
  }

  Mesh build(Topology topology) {
    return new Mesh(topology, positions.toFloatArray(), indices.toIntArray())
        .with(Attribute.NORMAL, normals.toFloatArray())
        .with(Attribute.UV0, uvs.toFloatArray());
  }

  private boolean coincide(int a, int b) {
    float[] xyz = positions.elements();
    return xyz[3 * a] == xyz[3 * b]
        && xyz[3 * a + 1] == xyz[3 * b + 1]
        && xyz[3 * a + 2] == xyz[3 * b + 2];
  }

  private static void append(FloatArrayList list, Vec3 value) {
    // Adding zero turns -0 into 0, so that points which coincide also have the same bits.
    list.add((float) value.x() + 0f);
    list.add((float) value.y() + 0f);
    list.add((float) value.z() + 0f);
  }
}
