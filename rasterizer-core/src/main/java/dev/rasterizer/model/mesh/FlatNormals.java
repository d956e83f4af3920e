package dev.rasterizer.model.mesh;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;

/** The normals of a mesh's triangles, taken from their corners. */
final class FlatNormals {
  private FlatNormals() {}

  /** Gives each triangle three vertices of its own, which carry its normal. */
  static Mesh applied(Mesh mesh) {
    int[] indices = new int[mesh.indices().length];
    float[] normals = new float[3 * indices.length];
    for (int triangle = 0; triangle < mesh.primitiveCount(); triangle++) {
      Vec3 normal = of(mesh, triangle);
      for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        indices[corner] = corner;
        normals[3 * corner] = (float) normal.x();
        normals[3 * corner + 1] = (float) normal.y();
        normals[3 * corner + 2] = (float) normal.z();
      }
    }
    return VertexTables.copied(mesh, mesh.indices(), indices).with(Attribute.NORMAL, normals);
  }

  /** Returns a triangle's unit normal, or zero when it has no area. */
  static Vec3 of(Mesh mesh, int triangle) {
    double[] normal = new double[3];
    put(mesh, triangle, normal);
    return new Vec3(normal[0], normal[1], normal[2]).unit();
  }

  /** Writes a triangle's normal, with twice its area as length. */
  static void put(Mesh mesh, int triangle, double[] normal) {
    float[] positions = mesh.positions();
    int a = 3 * mesh.indices()[3 * triangle];
    int b = 3 * mesh.indices()[3 * triangle + 1];
    int c = 3 * mesh.indices()[3 * triangle + 2];
    double ux = (double) positions[b] - positions[a];
    double uy = (double) positions[b + 1] - positions[a + 1];
    double uz = (double) positions[b + 2] - positions[a + 2];
    double vx = (double) positions[c] - positions[a];
    double vy = (double) positions[c + 1] - positions[a + 1];
    double vz = (double) positions[c + 2] - positions[a + 2];
    normal[0] = uy * vz - uz * vy;
    normal[1] = uz * vx - ux * vz;
    normal[2] = ux * vy - uy * vx;
  }
}
