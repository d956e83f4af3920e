package dev.rasterizer.io.model.gltf;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.NodeRuns;
import dev.rasterizer.model.scene.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mesh on a node. */
final class MeshPlacement {
  private final int node;
  private final NodeRuns owner;
  private final List<Primitive> primitives;
  private final double[] restWeights;
  private final @Nullable Skin skin;
  private final Instances instances;

  MeshPlacement(
      int node,
      Node named,
      List<Primitive> primitives,
      double[] restWeights,
      @Nullable Skin skin,
      Instances instances) {
    this.node = node;
    this.owner = NodeRuns.of(named);
    this.primitives = primitives;
    this.restWeights = restWeights;
    this.skin = skin;
    this.instances = instances;
  }

  /** Morphs, then skins. A skinned mesh is placed by its joints alone, whatever its node does. */
  List<Part> parts(NodePoses poses) {
    double[] weights = poses.weights(node, restWeights);
    List<Part> parts = new ArrayList<>();
    for (Primitive primitive : primitives) {
      Mesh mesh = primitive.morph().apply(primitive.mesh().get(), weights);
      Mat4 modelFromNode = poses.modelFromNode(node);
      Influences influences = primitive.influences();
      if (skin != null && influences != null) {
        mesh = Skinner.pose(mesh, influences, poses.palette(skin));
        modelFromNode = Mat4.IDENTITY;
      }
      MaterialSpec material = primitive.material().get();
      for (int i = 0; i < instances.count(); i++) {
        parts.add(new Part(mesh, material, instances.modelFromInstance(modelFromNode, i), owner));
      }
    }
    return parts;
  }
}
