package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.model.assembly.PolygonMesh;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The meshes of one shape, one for each group, with chosen sets of texture coordinates. */
final class ColladaMeshes {
  private final ColladaShape shape;
  private final List<List<ColladaLayer>> uvSets;
  private final List<Mesh> meshes = new ArrayList<>();
  private Mat4 shapeFromMesh = Mat4.IDENTITY;

  /** Takes, for each group, the layers that are to be its UV0 and UV1. */
  ColladaMeshes(ColladaShape shape, List<List<ColladaLayer>> uvSets) {
    this.shape = shape;
    this.uvSets = uvSets;
  }

  Mesh mesh(int group) {
    return meshes.get(group);
  }

  Mat4 shapeFromMesh() {
    return shapeFromMesh;
  }

  /** Makes the meshes. It touches nothing that is shared, so shapes can be built in parallel. */
  void build() {
    int[] starts = new int[shape.groups.size() + 1];
    IntArrayList ends = new IntArrayList();
    for (int i = 0; i < shape.groups.size(); i++) {
      ColladaGroup group = shape.groups.get(i);
      starts[i + 1] = starts[i] + group.vertices().length;
      for (int end : group.polygonEnds()) {
        ends.add(starts[i] + end);
      }
    }
    int[] vertices = new int[starts[starts.length - 1]];
    for (int i = 0; i < shape.groups.size(); i++) {
      System.arraycopy(
          shape.groups.get(i).vertices(), 0, vertices, starts[i], starts[i + 1] - starts[i]);
    }
    PolygonMesh polygons =
        new PolygonMesh(shape.positions, vertices, ends.toIntArray(), shape.geometry.place());
    for (Attribute attribute :
        List.of(Attribute.NORMAL, Attribute.UV0, Attribute.UV1, Attribute.COLOR)) {
      addLayers(attribute, starts, polygons);
    }
    shapeFromMesh = polygons.fileFromMesh();
    int first = 0;
    for (ColladaGroup group : shape.groups) {
      int count = group.polygonEnds().length;
      boolean faces = group.topology() == Topology.TRIANGLES;
      meshes.add(faces ? polygons.triangles(range(first, count)) : linesOrPoints(group));
      first += count;
    }
  }

  /** Joins the groups' layers into one, with each distinct table in it once. */
  private void addLayers(Attribute attribute, int[] starts, PolygonMesh polygons) {
    Map<Object, Integer> firstRows = new HashMap<>();
    List<float[]> tables = new ArrayList<>();
    int[] rows = new int[0];
    int rowCount = 0;
    for (int i = 0; i < shape.groups.size(); i++) {
      ColladaLayer layer = layer(i, attribute);
      if (layer == null) {
        continue;
      }
      if (tables.isEmpty()) {
        rows = new int[starts[starts.length - 1]];
        Arrays.fill(rows, PolygonMesh.ABSENT);
      }
      Integer known = firstRows.putIfAbsent(layer.table, rowCount);
      shift(layer.rows, known == null ? rowCount : known, rows, starts[i]);
      if (known == null) {
        tables.add(layer.table);
        rowCount += layer.table.length / attribute.width();
      }
    }
    if (!tables.isEmpty()) {
      polygons.add(attribute, joined(tables, rowCount * attribute.width()), rows);
    }
  }

  private @Nullable ColladaLayer layer(int group, Attribute attribute) {
    List<ColladaLayer> sets = uvSets.get(group);
    return switch (attribute) {
      case NORMAL -> shape.groups.get(group).normals();
      case COLOR -> shape.groups.get(group).colors();
      case UV0 -> sets.isEmpty() ? null : sets.get(0);
      case UV1 -> sets.size() < 2 ? null : sets.get(1);
      case TANGENT -> null;
    };
  }

  private static void shift(int[] rows, int by, int[] into, int at) {
    for (int corner = 0; corner < rows.length; corner++) {
      into[at + corner] = rows[corner] == PolygonMesh.ABSENT ? rows[corner] : rows[corner] + by;
    }
  }

  private static float[] joined(List<float[]> tables, int length) {
    if (tables.size() == 1) {
      return tables.get(0);
    }
    float[] joined = new float[length];
    int at = 0;
    for (float[] table : tables) {
      System.arraycopy(table, 0, joined, at, table.length);
      at += table.length;
    }
    return joined;
  }

  private Mesh linesOrPoints(ColladaGroup group) {
    int[] vertices = group.vertices();
    float[] positions = new float[3 * vertices.length];
    for (int axis = 0; axis < 3; axis++) {
      double origin = shapeFromMesh.get(axis, 3);
      for (int corner = 0; corner < vertices.length; corner++) {
        positions[3 * corner + axis] =
            (float) (shape.positions[3 * vertices[corner] + axis] - origin);
      }
    }
    Mesh mesh = new Mesh(group.topology(), positions, range(0, vertices.length));
    // The normals that SketchUp gives its edges are zero.
    ColladaLayer normals = group.topology() == Topology.POINTS ? group.normals() : null;
    return mesh.with(Attribute.COLOR, values(group.colors(), 4))
        .with(Attribute.NORMAL, values(normals, 3));
  }

  private static float[] values(@Nullable ColladaLayer layer, int width) {
    if (layer == null) {
      return new float[0];
    }
    float[] values = new float[width * layer.rows.length];
    Arrays.fill(values, 1);
    for (int corner = 0; corner < layer.rows.length; corner++) {
      if (layer.rows[corner] != PolygonMesh.ABSENT) {
        System.arraycopy(layer.table, width * layer.rows[corner], values, width * corner, width);
      }
    }
    return values;
  }

  private static int[] range(int first, int count) {
    int[] range = new int[count];
    Arrays.setAll(range, i -> first + i);
    return range;
  }
}
