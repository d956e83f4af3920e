package dev.rasterizer.io.model.collada;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.NamedCamera;
import dev.rasterizer.model.scene.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expands the document's visual scene into placements and cameras. */
final class ColladaScene {
  /** About how many values a placed node takes to hold. */
  private static final int NODE_VALUES = 16;

  private final ColladaDocument document;
  private final ColladaCameras cameras;
  private final boolean hasControllers;
  private final List<ColladaPlacement> placements = new ArrayList<>();

  ColladaScene(ColladaDocument document) {
    this.document = document;
    this.cameras = new ColladaCameras(document);
    this.hasControllers = !document.all("controller").isEmpty();
    ColladaElement scene = visualScene();
    if (scene != null) {
      ColladaNodes.Subtree tree = new ColladaNodes(document).read(scene);
      document.spend(NODE_VALUES * tree.nodes(), scene);
      expand(tree, null, tree.axes.modelFromThese(), new ColladaJoints(null));
    }
    if (placements.isEmpty()) {
      placeEveryGeometry();
    }
  }

  List<ColladaPlacement> placements() {
    return placements;
  }

  List<NamedCamera> cameras() {
    return cameras.all();
  }

  private @Nullable ColladaElement visualScene() {
    ColladaElement scene = document.root().child("scene");
    ColladaElement instance = scene == null ? null : scene.child("instance_visual_scene");
    ColladaElement chosen =
        instance == null ? null : document.find("visual_scene", instance.attribute("url"));
    List<ColladaElement> all = document.all("visual_scene");
    return chosen != null || all.isEmpty() ? chosen : all.get(0);
  }

  private void expand(
      ColladaNodes.Subtree tree, @Nullable Node node, Mat4 modelFromNode, ColladaJoints joints) {
    if (hasControllers) {
      joints.add(tree.element, modelFromNode);
    }
    if (!tree.surfaces.isEmpty()) {
      Node owner = node == null ? Node.WHOLE : node;
      placements.add(new ColladaPlacement(owner, modelFromNode, tree.axes, tree.surfaces, joints));
    }
    for (ColladaElement camera : tree.cameras) {
      cameras.add(camera, tree.element.label(), modelFromNode);
    }
    for (ColladaNodes.Subtree child : tree.children) {
      boolean instanced = hasControllers && !tree.element.equals(child.element.parent());
      expand(
          child,
          new Node(child.element.label(), node),
          modelFromNode.times(tree.axes.from(child.axes)).times(child.parentFromNode),
          instanced ? new ColladaJoints(joints) : joints);
    }
  }

  private void placeEveryGeometry() {
    ColladaAxes axes = document.root().axes();
    Mat4 modelFromFile = axes.modelFromThese();
    ColladaJoints joints = new ColladaJoints(null);
    for (ColladaElement geometry : document.all("geometry")) {
      Node node = new Node(geometry.label(), null);
      placements.add(new ColladaPlacement(node, modelFromFile, axes, List.of(geometry), joints));
    }
  }
}
