package dev.rasterizer.tool.golden;

import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says which named piece of a model a primitive belongs to. A node with no name goes by that of the
 * nearest one above it. Nodes of one name are told apart by those above them, as in "left/wheel".
 */
final class PartNames {
  private static final int MOST_ANCESTORS = 8;

  private final List<Part> parts;
  private final int[] ends;
  private final Map<Node, String> names = new HashMap<>();

  /** A node's name so far, which reaches up to {@code top}. */
  private record Naming(Node node, String name, Node top) {
    @Nullable Node next() {
      return nearestNamed(top.parent());
    }

    Naming lengthened() {
      Node next = next();
      return next == null ? this : new Naming(node, next.name() + "/" + name, next);
    }
  }

  PartNames(ModelSpec model) {
    parts = model.parts();
    ends = new int[parts.size()];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = (i == 0 ? 0 : ends[i - 1]) + parts.get(i).mesh().primitiveCount();
    }
    List<Naming> namings = new ArrayList<>();
    for (Node node : model.nodes()) {
      Node named = nearestNamed(node);
      if (named != null) {
        namings.add(new Naming(node, named.name(), named));
      }
    }
    tellApart(namings, 0);
  }

  /** Returns the name for a primitive of the model, or null if its piece has none. */
  @Nullable String of(int primitive) {
    int low = 0;
    int high = ends.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (primitive < ends[middle]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return names.get(parts.get(low).nodes().nodeOf(primitive - (low == 0 ? 0 : ends[low - 1])));
  }

  /** Returns whether any piece has another name than this. */
  boolean hasOtherThan(String name) {
    return names.values().stream().anyMatch(each -> !each.equals(name));
  }

  private void tellApart(List<Naming> namings, int ancestors) {
    Map<String, List<Naming>> byName = new LinkedHashMap<>();
    for (Naming naming : namings) {
      byName.computeIfAbsent(naming.name(), unused -> new ArrayList<>()).add(naming);
    }
    for (List<Naming> alike : byName.values()) {
      Node next = alike.get(0).next();
      boolean siblings = alike.stream().allMatch(naming -> Objects.equals(naming.next(), next));
      if (siblings || ancestors == MOST_ANCESTORS) {
        alike.forEach(naming -> names.put(naming.node(), naming.name()));
      } else {
        tellApart(alike.stream().map(Naming::lengthened).toList(), ancestors + 1);
      }
    }
  }

  private static @Nullable Node nearestNamed(@Nullable Node node) {
    Node named = node;
    while (named != null && named.name().isBlank()) {
      named = named.parent();
    }
    return named;
  }
}
