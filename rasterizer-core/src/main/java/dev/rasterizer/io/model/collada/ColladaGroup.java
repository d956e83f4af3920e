package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.model.assembly.PolygonMesh;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Topology;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The corners of one primitive element, all of one material, with every index checked.
 *
 * @param symbol the name by which an instance binds a material to it
 * @param vertices for each corner, its position's row
 * @param polygonEnds for each polygon or segment, the corner after its last
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record ColladaGroup(
    Topology topology,
    String symbol,
    int[] vertices,
    int[] polygonEnds,
    @Nullable ColladaLayer normals,
    @Nullable ColladaLayer colors,
    List<ColladaLayer> uvSets) {
  /** Returns this group with a normal of its own at each corner. */
  ColladaGroup withNormals(float[] cornerNormals) {
    int[] rows = new int[vertices.length];
    Arrays.setAll(rows, corner -> corner);
    ColladaLayer layer = new ColladaLayer(cornerNormals, rows, 0);
    return new ColladaGroup(topology, symbol, vertices, polygonEnds, layer, colors, uvSets);
  }

  static void store(Vec3 normal, float[] cornerNormals, int corner) {
    cornerNormals[3 * corner] = (float) normal.x();
    cornerNormals[3 * corner + 1] = (float) normal.y();
    cornerNormals[3 * corner + 2] = (float) normal.z();
  }

  /** Returns a corner's normal, or zero if it has none. */
  Vec3 normal(int corner) {
    if (normals == null || normals.rows[corner] == PolygonMesh.ABSENT) {
      return Vec3.ZERO;
    }
    int at = 3 * normals.rows[corner];
    return new Vec3(normals.table[at], normals.table[at + 1], normals.table[at + 2]);
  }
}
