package dev.rasterizer.format.gltf;

import dev.rasterizer.scene.Attribute;
import dev.rasterizer.scene.Mesh;

/** Makes meshes that differ from another only in shape. */
final class Deformed {
  private Deformed() {}

  /** Returns a mesh of new positions and indices that shares the attributes of the old one. */
  static Mesh withPositions(Mesh mesh, float[] positions, int[] indices) {
    Mesh result = new Mesh(mesh.topology(), positions, indices);
    for (Attribute attribute : Attribute.values()) {
      result = result.with(attribute, mesh.values(attribute));
    }
    return result;
  }
}
