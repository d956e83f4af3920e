package dev.rasterizer.io.model.collada;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.math.Mat4;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads each node once, and measures what it expands to before anything is expanded. */
final class ColladaNodes {
  private final ColladaDocument document;
  private final Map<ColladaElement, Subtree> done = new HashMap<>();
  private final Set<ColladaElement> open = new HashSet<>();

  /** A node and all below it. */
  static final class Subtree {
    final ColladaElement element;
    final ColladaAxes axes;
    final Mat4 parentFromNode;
    final List<Subtree> children = new ArrayList<>();

    /** The node's {@code instance_geometry} and {@code instance_controller} elements. */
    final List<ColladaElement> surfaces = new ArrayList<>();

    final List<ColladaElement> cameras = new ArrayList<>();
    private long nodes = 1;
    private long instances;
    private int height = 1;

    private Subtree(ColladaElement element, Mat4 parentFromNode) {
      this.element = element;
      this.axes = element.axes();
      this.parentFromNode = parentFromNode;
    }

    /** Returns the number of nodes that this expands to, itself included. */
    long nodes() {
      return nodes;
    }
  }

  ColladaNodes(ColladaDocument document) {
    this.document = document;
  }

  /** Reads a node or a visual scene. */
  Subtree read(ColladaElement element) {
    Subtree tree = done.get(element);
    if (tree != null) {
      return tree;
    }
    if (!open.add(element)) {
      throw element.error(Texts.quoted(element.label()) + " contains an instance of itself");
    }
    checkDepth(open.size(), element);
    tree = new Subtree(element, ColladaTransforms.parentFromNode(element, document));
    for (ColladaElement child : element.children()) {
      add(child, tree);
    }
    open.remove(element);
    done.put(element, tree);
    return tree;
  }

  private void add(ColladaElement child, Subtree tree) {
    switch (child.name()) {
      case "node" -> addChild(child, tree);
      case "instance_node" -> addChild(document.target(child, "node"), tree);
      case "instance_geometry", "instance_controller" -> {
        tree.surfaces.add(child);
        tree.instances++;
      }
      case "instance_camera" -> {
        tree.cameras.add(child);
        tree.instances++;
      }
      default -> {}
    }
    if (Math.max(tree.nodes, tree.instances) > Limits.INSTANCES) {
      throw tree.element.error(
          "expands to more nodes or instances than the limit of " + Limits.INSTANCES);
    }
  }

  private void addChild(@Nullable ColladaElement node, Subtree tree) {
    if (node != null) {
      Subtree child = read(node);
      tree.children.add(child);
      tree.nodes += child.nodes;
      tree.instances += child.instances;
      tree.height = Math.max(tree.height, child.height + 1);
      checkDepth(tree.height, tree.element);
    }
  }

  private static void checkDepth(int depth, ColladaElement where) {
    if (depth > Limits.NESTING) {
      throw where.error("is among nodes nested deeper than the limit of " + Limits.NESTING);
    }
  }
}
