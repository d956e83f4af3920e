package dev.rasterizer.io.model.gltf;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Node;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file's nodes, known to form trees: none has two parents, and none is its own ancestor. */
final class NodeTree {
  private static final int NO_PARENT = -1;

  private final GltfDocument document;
  private final GltfTable nodes;
  private final int[] parents;
  private final int[][] children;
  private final Transform[] transforms;
  private final Map<Integer, Node> named = new HashMap<>();

  /** Every node, each after its parent. */
  private final int[] order;

  NodeTree(GltfDocument document) {
    this.document = document;
    this.nodes = document.table("nodes");
    this.parents = new int[nodes.size()];
    this.children = new int[nodes.size()][];
    this.transforms = new Transform[nodes.size()];
    Arrays.fill(parents, NO_PARENT);
    for (int node = 0; node < nodes.size(); node++) {
      transforms[node] = Transform.of(json(node));
      children[node] = adoptChildren(node);
    }
    BitSet reached = new BitSet();
    this.order = descendants(roots(), reached);
    if (order.length < nodes.size()) {
      throw cycleAbove(reached.nextClearBit(0));
    }
  }

  int index(Json reference) {
    return nodes.index(reference);
  }

  JsonObject json(int node) {
    return nodes.get(node);
  }

  /** Returns what a node is to the rest of the renderer; one with no name takes the fallback. */
  Node named(int node, String fallback) {
    Node known = named.get(node);
    if (known == null) {
      Node parent = parents[node] == NO_PARENT ? null : named(parents[node], "");
      known = new Node(GltfTable.nameOf(json(node), fallback), parent);
      named.put(node, known);
    }
    return known;
  }

  /**
   * Returns the nodes of the named scene, depth first. With no name it is the file's default scene
   * or else its first, and in a file without scenes every node is taken.
   */
  int[] nodesOfScene(@Nullable String name) {
    GltfTable scenes = document.table("scenes");
    if (name == null && scenes.size() == 0) {
      return order;
    }
    Json preferred = document.root().find("scene");
    int scene =
        name != null ? scenes.choose(name) : preferred != null ? scenes.index(preferred) : 0;
    return descendants(indices(scenes.get(scene).list("nodes")), new BitSet());
  }

  /** Poses the nodes outside the scene as well, since joints may be among them. */
  Mat4[] modelFromNodes(Motion motion, double seconds) {
    Mat4[] modelFromNodes = new Mat4[order.length];
    for (int node : order) {
      Mat4 parentFromNode = motion.move(node, transforms[node], seconds).matrix();
      modelFromNodes[node] =
          parents[node] == NO_PARENT
              ? parentFromNode
              : modelFromNodes[parents[node]].times(parentFromNode);
    }
    return modelFromNodes;
  }

  private int[] adoptChildren(int node) {
    List<Json> references = json(node).list("children");
    int[] adopted = indices(references);
    for (int i = 0; i < adopted.length; i++) {
      int child = adopted[i];
      if (parents[child] != NO_PARENT && parents[child] != node) {
        throw references
            .get(i)
            .error(
                "nodes["
                    + child
                    + "] is a child of both nodes["
                    + parents[child]
                    + "] and nodes["
                    + node
                    + "]; nodes must form trees, with no cycle or shared branch");
      }
      parents[child] = node;
    }
    return adopted;
  }

  private int[] indices(List<Json> references) {
    int[] indices = new int[references.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = index(references.get(i));
    }
    return indices;
  }

  private int[] roots() {
    IntArrayList roots = new IntArrayList();
    for (int node = 0; node < parents.length; node++) {
      if (parents[node] == NO_PARENT) {
        roots.add(node);
      }
    }
    return roots.toIntArray();
  }

  private int[] descendants(int[] tops, BitSet reached) {
    IntArrayList found = new IntArrayList();
    for (int top : tops) {
      visit(top, 1, reached, found);
    }
    return found.toIntArray();
  }

  private void visit(int node, int depth, BitSet reached, IntArrayList found) {
    if (depth > Limits.NESTING) {
      throw json(node).json().error("nodes are nested deeper than the limit of " + Limits.NESTING);
    }
    if (!reached.get(node)) {
      reached.set(node);
      found.add(node);
      for (int child : children[node]) {
        visit(child, depth + 1, reached, found);
      }
    }
  }

  /** A node that no root leads to hangs from a cycle, which enough steps upwards must enter. */
  private InputException cycleAbove(int unreached) {
    int node = unreached;
    for (int step = 0; step < parents.length; step++) {
      node = parents[node];
    }
    return json(node)
        .json()
        .error("nodes[" + node + "] is its own ancestor: the nodes form a cycle");
  }
}
