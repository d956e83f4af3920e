package dev.rasterizer;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects a mesh from flat arrays, which it copies. Each method returns the builder.
 *
 * @see Model#triangles
 */
public final class MeshBuilder {
  private final Topology topology;
  private final float[] positions;
  private final Map<Attribute, float[]> attributes = new EnumMap<>(Attribute.class);
  private int @Nullable [] indices;

  MeshBuilder(Topology topology, float[] positions) {
    if (positions.length % 3 != 0) {
      throw new IllegalArgumentException(
          "positions come in threes, but there are " + positions.length + " numbers");
    }
    this.topology = topology;
    this.positions = positions.clone();
  }

  /** Sets the vertex at each corner, from 0. By default the vertices are taken in order. */
  public MeshBuilder indices(int... indices) {
    this.indices = indices.clone();
    return this;
  }

  /** Sets x, y and z of each vertex's normal. Triangles without normals are shaded flat. */
  public MeshBuilder normals(float... normals) {
    return set(Attribute.NORMAL, "normals", normals);
  }

  /** Sets u and v of each vertex, where (0,0) is a texture's top-left corner. */
  public MeshBuilder uvs(float... uvs) {
    return set(Attribute.UV0, "uvs", uvs);
  }

  /** Sets linear red, green, blue and alpha of each vertex, which multiply the base colour. */
  public MeshBuilder colors(float... rgba) {
    return set(Attribute.COLOR, "colors", rgba);
  }

  /**
   * Returns the mesh as a model in the default material. The builder may be used again.
   *
   * @throws IllegalArgumentException if an index names no vertex, or the last primitive is not
   *     whole
   */
  public Model build() {
    Mesh mesh = new Mesh(topology, positions, indices != null ? indices : inOrder());
    for (Map.Entry<Attribute, float[]> attribute : attributes.entrySet()) {
      mesh = mesh.with(attribute.getKey(), attribute.getValue());
    }
    return Model.of(mesh);
  }

  private MeshBuilder set(Attribute attribute, String name, float[] values) {
    long needed = (long) attribute.width() * (positions.length / 3);
    if (values.length != needed) {
      throw new IllegalArgumentException(
          name + " need " + needed + " numbers for these vertices, not " + values.length);
    }
    attributes.put(attribute, values.clone());
    return this;
  }

  private int[] inOrder() {
    int[] order = new int[positions.length / 3];
    Arrays.setAll(order, vertex -> vertex);
    return order;
  }
}
