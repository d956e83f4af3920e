package dev.rasterizer.model.scene;

import dev.rasterizer.math.Mat4;

/** One placed mesh of a model. A transform that mirrors reverses the winding of front faces. */
public record Part(Mesh mesh, MaterialSpec material, Mat4 modelFromMesh, NodeRuns nodes) {
  /** Makes a part that belongs to one node. */
  public Part(Mesh mesh, MaterialSpec material, Mat4 modelFromMesh, Node node) {
    this(mesh, material, modelFromMesh, NodeRuns.of(node));
  }

  /** Makes a part of a model that has no named pieces. */
  public Part(Mesh mesh, MaterialSpec material, Mat4 modelFromMesh) {
    this(mesh, material, modelFromMesh, Node.WHOLE);
  }

  /** Returns this part with another mesh, which has the same primitives in the same order. */
  public Part withMesh(Mesh other) {
    return new Part(other, material, modelFromMesh, nodes);
  }

  public Part withMaterial(MaterialSpec other) {
    return new Part(mesh, other, modelFromMesh, nodes);
  }

  public Part withNodes(NodeRuns others) {
    return new Part(mesh, material, modelFromMesh, others);
  }
}
