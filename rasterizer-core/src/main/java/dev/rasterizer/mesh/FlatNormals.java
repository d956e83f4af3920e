package dev.rasterizer.mesh;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.scene.Attribute;
import dev.rasterizer.scene.Mesh;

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
    int[] indices = mesh.indices();
    Vec3 origin = mesh.position(indices[3 * triangle]);
    Vec3 side1 = mesh.position(indices[3 * triangle + 1]).minus(origin);
    Vec3 side2 = mesh.position(indices[3 * triangle + 2]).minus(origin);
    return side1.cross(side2).unit();
  }
}
