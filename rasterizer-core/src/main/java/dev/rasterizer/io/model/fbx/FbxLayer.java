package dev.rasterizer.io.model.fbx;

import dev.rasterizer.io.model.assembly.PolygonMesh;
import dev.rasterizer.io.model.assembly.VertexColors;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Values for the corners of a mesh: a table, and the row of it that each corner takes. */
final class FbxLayer {
  final float[] table;

  /** Each is a row of the table, or {@link PolygonMesh#ABSENT}. */
  final int[] rows;

  FbxLayer(float[] table, int[] rows) {
    this.table = table;
    this.rows = rows;
  }

  /**
   * Reads a layer element. Its mapping says what has a value: each corner, vertex or polygon, or
   * the whole mesh. Its reference says whether the values are reached through a list of indices.
   */
  static FbxLayer read(
      FbxRecord element, Attribute attribute, FbxPolygons polygons, Consumer<String> warnings) {
    String name =
        attribute == Attribute.NORMAL ? "Normals" : attribute == Attribute.COLOR ? "Colors" : "UV";
    float[] table = converted(element.child(name).doubles(), attribute);
    int rowCount = table.length / attribute.width();
    FbxRecord list = element.child(attribute == Attribute.COLOR ? "ColorIndex" : name + "Index");
    boolean indexed =
        list.exists() && !element.child("ReferenceInformationType").text(0).equals("Direct");
    int[] indices = indexed ? list.ints() : null;
    int count = indices == null ? rowCount : indices.length;
    int[] rows = entries(element.child("MappingInformationType").text(0), count, polygons);
    boolean damaged = false;
    for (int corner = 0; corner < rows.length; corner++) {
      int entry = rows[corner];
      int row = entry >= count ? rowCount : indices == null ? entry : indices[entry];
      damaged |= row >= rowCount;
      rows[corner] = row < 0 || row >= rowCount ? PolygonMesh.ABSENT : row;
    }
    if (damaged && rowCount > 0) {
      warnings.accept("has corners that its " + element.name() + " gives no value");
    }
    return new FbxLayer(table, rows);
  }

  boolean isEmpty() {
    for (int row : rows) {
      if (row != PolygonMesh.ABSENT) {
        return false;
      }
    }
    return true;
  }

  /** Returns a corner's value in a layer of normals, or zero. */
  Vec3 normal(int corner) {
    int at = 3 * rows[corner];
    return at < 0 ? Vec3.ZERO : new Vec3(table[at], table[at + 1], table[at + 2]);
  }

  /** Returns a layer of normals with a row for each corner. */
  static FbxLayer ofNormals(int corners, IntFunction<Vec3> normals) {
    FbxLayer layer = new FbxLayer(new float[Math.multiplyExact(3, corners)], new int[corners]);
    for (int corner = 0; corner < corners; corner++) {
      Vec3 normal = normals.apply(corner).unit();
      layer.rows[corner] = corner;
      layer.table[3 * corner] = (float) normal.x();
      layer.table[3 * corner + 1] = (float) normal.y();
      layer.table[3 * corner + 2] = (float) normal.z();
    }
    return layer;
  }

  /** Returns which of a layer's entries each corner takes. */
  private static int[] entries(String mapping, int count, FbxPolygons polygons) {
    int[] entries = new int[polygons.vertices.length];
    // Some exporters say ByPolygon and give a value for each corner.
    boolean misnamed = mapping.equals("ByPolygon") && count == entries.length;
    switch (misnamed ? "ByPolygonVertex" : mapping) {
      case "ByVertice", "ByVertex", "ByControlPoint" -> entries = polygons.vertices.clone();
      case "ByPolygon" -> entries = polygons.owners();
      case "AllSame" -> {}
      case "ByPolygonVertex" -> Arrays.setAll(entries, corner -> corner);
      default -> Arrays.fill(entries, count);
    }
    return entries;
  }

  /** FBX counts v upwards, and its vertex colours are sRGB. */
  private static float[] converted(double[] values, Attribute attribute) {
    float[] table = new float[values.length];
    for (int i = 0; i < table.length; i++) {
      double value = Math.abs(values[i]) <= Float.MAX_VALUE ? values[i] : 0;
      if (attribute == Attribute.NORMAL) {
        table[i] = (float) value;
      } else if (attribute == Attribute.COLOR) {
        table[i] =
            i % 4 == 3 ? (float) Math.max(0, Math.min(1, value)) : VertexColors.linear(value);
      } else {
        table[i] = (float) (i % 2 == 1 ? 1 - value : value);
      }
    }
    return table;
  }
}
