package dev.rasterizer.io.model.assembly;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.mesh.VertexTables;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Polygons whose corners name a position and a row of each attribute separately, as modelling
 * programs keep them. It makes triangle meshes, in which corners with equal values share a vertex.
 * The caller has checked every index.
 */
public final class PolygonMesh {
  /** The row of a corner that lacks an attribute. */
  public static final int ABSENT = -1;

  /** An odd number with well-spread bits: 2^64 over the golden ratio. */
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private final int[] cornerPositions;
  private final int[] polygonEnds;
  private final Origin origin;
  private final float[] positions;
  private final Triangulator triangulator;
  private final VertexWelder welder;
  private final List<Layer> layers = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Layer(Attribute attribute, float[] table, int[] cornerRows) {}

  /**
   * Takes over the arrays.
   *
   * @param positions x, y and z of each
   * @param polygonEnds for each polygon, the corner after its last
   */
  public PolygonMesh(double[] positions, int[] cornerPositions, int[] polygonEnds, String file) {
    this.cornerPositions = cornerPositions;
    this.polygonEnds = polygonEnds;
    this.origin = Origin.of(positions, cornerPositions, cornerPositions.length);
    this.positions = origin.measure(positions, positions.length / 3);
    this.triangulator = new Triangulator(this.positions, cornerPositions, file);
    this.welder = new VertexWelder(positions.length / 3);
  }

  /**
   * Adds an attribute, in the terms of {@link Attribute}. A corner without it is white, lies at
   * (0,0) of the texture, and like one with a zero normal takes its polygon's normal.
   */
  public void add(Attribute attribute, float[] table, int[] cornerRows) {
    layers.add(new Layer(attribute, table, cornerRows));
  }

  /** Returns the shift that puts the meshes made here back where the file has them. */
  public Mat4 fileFromMesh() {
    return Mat4.translation(origin.point());
  }

  /** Returns the triangles of all the polygons. */
  public Mesh triangles() {
    int[] all = new int[polygonEnds.length];
    Arrays.setAll(all, polygon -> polygon);
    return triangles(all);
  }

  /** Returns the triangles of some polygons; those of under three corners give none. */
  public Mesh triangles(int[] polygons) {
    IntArrayList corners = new IntArrayList();
    for (int polygon : polygons) {
      triangulator.cut(start(polygon), polygonEnds[polygon], corners);
    }
    int[] indices = corners.toIntArray();
    List<Layer> present = new ArrayList<>(layers);
    present.removeIf(layer -> lackedByAll(layer, indices));
    for (int i = 0; i < indices.length; i++) {
      indices[i] = welder.vertex(indices[i], cornerPositions[indices[i]], key(present, indices[i]));
    }
    int[] firstCorners = welder.finishMesh();
    int[] chosen = VertexTables.gather(cornerPositions, firstCorners);
    Mesh mesh = new Mesh(Topology.TRIANGLES, VertexTables.gather(positions, 3, chosen), indices);
    for (Layer layer : present) {
      mesh = mesh.with(layer.attribute, gather(layer, firstCorners));
    }
    return mesh;
  }

  private int start(int polygon) {
    return polygon == 0 ? 0 : polygonEnds[polygon - 1];
  }

  private static boolean lackedByAll(Layer layer, int[] corners) {
    for (int corner : corners) {
      if (has(layer, corner)) {
        return false;
      }
    }
    return true;
  }

  private static boolean has(Layer layer, int corner) {
    int row = layer.cornerRows[corner];
    if (row == ABSENT || layer.attribute != Attribute.NORMAL) {
      return row != ABSENT;
    }
    float[] table = layer.table;
    float size =
        Math.abs(table[3 * row]) + Math.abs(table[3 * row + 1]) + Math.abs(table[3 * row + 2]);
    return size > 0 && Float.isFinite(size);
  }

  /** Files often repeat a value for each corner, so the key is a hash of values, not of rows. */
  private static long key(List<Layer> layers, int corner) {
    long key = 0;
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      if (!has(layer, corner)) {
        key = mix(key, layer.attribute == Attribute.NORMAL ? ~corner : -1);
        continue;
      }
      int width = layer.attribute.width();
      for (int at = width * layer.cornerRows[corner], end = at + width; at < end; at++) {
        key = mix(key, Float.floatToIntBits(layer.table[at]));
      }
    }
    return key;
  }

  private static long mix(long key, int value) {
    long product = (key + value + 1) * MIXER;
    return product ^ (product >>> 29);
  }

  private float[] gather(Layer layer, int[] corners) {
    int width = layer.attribute.width();
    float[] values = new float[Math.multiplyExact(width, corners.length)];
    int flatPolygon = -1;
    Vec3 flat = Vec3.ZERO;
    for (int vertex = 0, at = 0; vertex < corners.length; vertex++, at += width) {
      int corner = corners[vertex];
      if (has(layer, corner)) {
        System.arraycopy(layer.table, width * layer.cornerRows[corner], values, at, width);
      } else if (layer.attribute == Attribute.COLOR) {
        Arrays.fill(values, at, at + width, 1);
      } else if (layer.attribute == Attribute.NORMAL) {
        if (flatPolygon < 0 || corner < start(flatPolygon) || corner >= polygonEnds[flatPolygon]) {
          flatPolygon = polygonOf(corner);
          flat = triangulator.normal(start(flatPolygon), polygonEnds[flatPolygon]).unit();
        }
        values[at] = (float) flat.x();
        values[at + 1] = (float) flat.y();
        values[at + 2] = (float) flat.z();
      }
    }
    return values;
  }

  private int polygonOf(int corner) {
    int low = 0;
    for (int high = polygonEnds.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (polygonEnds[middle] > corner) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
