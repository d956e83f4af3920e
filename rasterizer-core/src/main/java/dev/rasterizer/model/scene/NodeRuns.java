package dev.rasterizer.model.scene;

import java.util.Arrays;
import java.util.List;

/**
 * Which node each primitive of a mesh belongs to. Usually one node has them all, but the groups of
 * an OBJ file and the solids of an STL file share a mesh, which is quicker to draw.
 */
public final class NodeRuns {
  private static final int[] ONE_RUN = {0};

  private final int[] firstPrimitives;
  private final List<Node> nodes;

  /**
   * Gives each node the primitives from its first up to the next node's; the firsts rise from 0.
   */
  public NodeRuns(int[] firstPrimitives, List<Node> nodes) {
    if (nodes.isEmpty() || firstPrimitives.length != nodes.size() || firstPrimitives[0] != 0) {
      throw new IllegalArgumentException("each node needs one run, and the runs start at 0");
    }
    this.firstPrimitives = firstPrimitives;
    this.nodes = List.copyOf(nodes);
  }

  public static NodeRuns of(Node node) {
    return new NodeRuns(ONE_RUN, List.of(node));
  }

  /** Returns the node of each run; one node may have several. */
  public List<Node> nodes() {
    return nodes;
  }

  public int firstPrimitive(int run) {
    return firstPrimitives[run];
  }

  public Node nodeOf(int primitive) {
    int found = Arrays.binarySearch(firstPrimitives, primitive);
    return nodes.get(found >= 0 ? found : -found - 2);
  }
}
