package dev.rasterizer.mesh;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.scene.Attribute;
import dev.rasterizer.scene.Mesh;

/** Rearranges a mesh's vertices without changing its primitives. */
final class Vertices {
  private Vertices() {}

  /** Returns a mesh whose vertex {@code i} is a copy of vertex {@code sources[i]}. */
  static Mesh copied(Mesh mesh, int[] sources, int[] indices) {
    Mesh result = new Mesh(mesh.topology(), gather(mesh.positions(), 3, sources), indices);
    for (Attribute attribute : Attribute.values()) {
      if (mesh.has(attribute)) {
        result = result.with(attribute, gather(mesh.values(attribute), attribute.width(), sources));
      }
    }
    return result;
  }

  /** Gives each triangle three vertices of its own, which carry its normal. */
  static Mesh withFlatNormals(Mesh mesh) {
    int[] indices = new int[mesh.indices().length];
    float[] normals = new float[3 * indices.length];
    for (int triangle = 0; triangle < mesh.primitiveCount(); triangle++) {
      Vec3 normal = faceNormal(mesh, triangle);
      for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        indices[corner] = corner;
        normals[3 * corner] = (float) normal.x();
        normals[3 * corner + 1] = (float) normal.y();
        normals[3 * corner + 2] = (float) normal.z();
      }
    }
    return copied(mesh, mesh.indices(), indices).with(Attribute.NORMAL, normals);
  }

  /** Returns a triangle's unit normal, or zero when it has no area. */
  static Vec3 faceNormal(Mesh mesh, int triangle) {
    int[] indices = mesh.indices();
    Vec3 origin = mesh.position(indices[3 * triangle]);
    Vec3 side1 = mesh.position(indices[3 * triangle + 1]).minus(origin);
    Vec3 side2 = mesh.position(indices[3 * triangle + 2]).minus(origin);
    return side1.cross(side2).unit();
  }

  private static float[] gather(float[] values, int width, int[] sources) {
    float[] gathered = new float[sources.length * width];
    for (int i = 0; i < sources.length; i++) {
      System.arraycopy(values, sources[i] * width, gathered, i * width, width);
    }
    return gathered;
  }
}
