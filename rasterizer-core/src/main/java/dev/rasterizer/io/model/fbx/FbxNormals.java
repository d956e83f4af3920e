package dev.rasterizer.io.model.fbx;

import dev.rasterizer.math.Vec3;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** Makes normals for a mesh that has none, and turns those of a mesh that has changed shape. */
final class FbxNormals {
  private FbxNormals() {}

  /** Returns the mean normal of each group of corners, weighted by the polygons' angles there. */
  static FbxLayer smooth(FbxPolygons polygons, double[] positions, int[] groups) {
    double[] sums = new double[Math.multiplyExact(3, groups.length)];
    for (int polygon = 0; polygon < polygons.count(); polygon++) {
      Vec3 normal = faceNormal(polygons, polygon, positions);
      Vec3 in = edge(polygons, polygon, polygons.ends[polygon] - 1, positions);
      for (int corner = polygons.start(polygon); corner < polygons.ends[polygon]; corner++) {
        Vec3 out = edge(polygons, polygon, corner, positions);
        double angle = Math.PI - StrictMath.atan2(in.cross(out).dot(normal), in.dot(out));
        sums[3 * groups[corner]] += angle * normal.x();
        sums[3 * groups[corner] + 1] += angle * normal.y();
        sums[3 * groups[corner] + 2] += angle * normal.z();
        in = out;
      }
    }
    return FbxLayer.ofNormals(groups.length, corner -> row(sums, groups[corner]));
  }

  /** Turns each normal as the surface round it has turned, which keeps hard edges hard. */
  static FbxLayer following(FbxLayer normals, FbxPolygons polygons, double[] was, double[] now) {
    int[] groups = new int[normals.rows.length];
    Long2IntOpenHashMap firstCorners = new Long2IntOpenHashMap();
    for (int corner = 0; corner < groups.length; corner++) {
      long key = (long) normals.normal(corner).hashCode() << 32 | polygons.vertices[corner];
      firstCorners.putIfAbsent(key, corner);
      groups[corner] = firstCorners.get(key);
    }
    FbxLayer before = smooth(polygons, was, groups);
    FbxLayer after = smooth(polygons, now, groups);
    return FbxLayer.ofNormals(
        groups.length,
        corner -> turned(normals.normal(corner), before.normal(corner), after.normal(corner)));
  }

  /** Rodrigues' formula for the least rotation that takes one unit vector to another. */
  private static Vec3 turned(Vec3 normal, Vec3 from, Vec3 to) {
    double cosine = from.dot(to);
    Vec3 axis = from.cross(to);
    if (!(cosine > -0.999) || from.length() == 0) {
      return to;
    }
    return normal
        .times(cosine)
        .plus(axis.cross(normal))
        .plus(axis.times(axis.dot(normal) / (1 + cosine)));
  }

  private static Vec3 faceNormal(FbxPolygons polygons, int polygon, double[] positions) {
    Vec3 first = row(positions, polygons.vertices[polygons.start(polygon)]);
    Vec3 sum = Vec3.ZERO;
    for (int corner = polygons.start(polygon) + 1; corner < polygons.ends[polygon] - 1; corner++) {
      Vec3 spoke = row(positions, polygons.vertices[corner]).minus(first);
      sum = sum.plus(spoke.cross(edge(polygons, polygon, corner, positions)));
    }
    return sum.unit();
  }

  private static Vec3 edge(FbxPolygons polygons, int polygon, int corner, double[] positions) {
    Vec3 to = row(positions, polygons.vertices[polygons.next(polygon, corner)]);
    return to.minus(row(positions, polygons.vertices[corner]));
  }

  private static Vec3 row(double[] table, int row) {
    return new Vec3(table[3 * row], table[3 * row + 1], table[3 * row + 2]);
  }
}
