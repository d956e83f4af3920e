package dev.rasterizer.io.model.ply;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;

/** Mends the normals that a scanner could not estimate and left as zero or NaN. */
final class Normals {
  private Normals() {}

  /** Returns the mesh with each such normal replaced by the mean of the triangles round it. */
  static Mesh mended(Mesh mesh) {
    float[] given = mesh.values(Attribute.NORMAL);
    if (mesh.topology() != Topology.TRIANGLES || allUsable(given)) {
      return mesh;
    }
    float[] normals = new float[given.length];
    int[] indices = mesh.indices();
    for (int corner = 0; corner < indices.length; corner++) {
      int at = 3 * indices[corner];
      if (isUsable(given, at)) {
        System.arraycopy(given, at, normals, at, 3);
      } else {
        addFaceNormal(mesh, corner - corner % 3, normals, at);
      }
    }
    return mesh.with(Attribute.NORMAL, normals);
  }

  private static void addFaceNormal(Mesh mesh, int first, float[] normals, int at) {
    int[] indices = mesh.indices();
    Vec3 a = mesh.position(indices[first]);
    Vec3 ab = mesh.position(indices[first + 1]).minus(a);
    Vec3 normal = ab.cross(mesh.position(indices[first + 2]).minus(a)).unit();
    if (normal.isFinite()) {
      normals[at] += (float) normal.x();
      normals[at + 1] += (float) normal.y();
      normals[at + 2] += (float) normal.z();
    }
  }

  private static boolean allUsable(float[] normals) {
    for (int at = 0; at < normals.length; at += 3) {
      if (!isUsable(normals, at)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isUsable(float[] normals, int at) {
    float size = Math.abs(normals[at]) + Math.abs(normals[at + 1]) + Math.abs(normals[at + 2]);
    return size > 0 && size <= Float.MAX_VALUE;
  }
}
