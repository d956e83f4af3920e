package dev.rasterizer.io.model.obj;

import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.NodeRuns;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The objects ("o") and groups ("g") of a file, and which elements each holds. */
final class Groups {
  private final IntArrayList firstElements = IntArrayList.of(0);
  private final List<Node> nodes = new ArrayList<>(List.of(Node.WHOLE));

  /** The groups of the current object: one that is named again goes on. */
  private final Map<String, Node> inObject = new HashMap<>();

  private @Nullable Node object;

  void startObject(String name, int element) {
    object = new Node(name, null);
    inObject.clear();
    start(object, element);
  }

  /** A group with no name, or the default one, is the object itself. */
  void startGroup(String name, int element) {
    if (name.isEmpty() || (name.equals("default") && object != null)) {
      start(object == null ? Node.WHOLE : object, element);
    } else {
      start(inObject.computeIfAbsent(name, unused -> new Node(name, object)), element);
    }
  }

  private void start(Node node, int element) {
    int last = nodes.size() - 1;
    if (firstElements.getInt(last) == element) {
      nodes.set(last, node);
    } else {
      firstElements.add(element);
      nodes.add(node);
    }
  }

  /** Returns the node of each primitive of the mesh that is made of a batch. */
  NodeRuns of(PrimitiveBatch batch, ObjGeometry geometry) {
    IntArrayList firstPrimitives = new IntArrayList();
    List<Node> owners = new ArrayList<>();
    int primitives = 0;
    for (int run : batch.runs().toIntArray()) {
      int from = geometry.runs.get(run).first();
      for (int group = groupOf(from), to; from < geometry.endOfRun(run); group++, from = to) {
        to = Math.min(geometry.endOfRun(run), endOf(group));
        firstPrimitives.add(primitives);
        owners.add(nodes.get(group));
        primitives += geometry.primitiveCount(batch.topology(), from, to);
      }
    }
    return new NodeRuns(firstPrimitives.toIntArray(), owners);
  }

  private int groupOf(int element) {
    int found = Arrays.binarySearch(firstElements.elements(), 0, firstElements.size(), element);
    return found >= 0 ? found : -found - 2;
  }

  private int endOf(int group) {
    return group + 1 < nodes.size() ? firstElements.getInt(group + 1) : Integer.MAX_VALUE;
  }
}
