package dev.rasterizer.io.model.collada;

import dev.rasterizer.math.Mat4;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the nodes of the scene, or of one {@code <instance_node>}, have been put. Each instance of
 * a character thus finds its own skeleton before any other.
 */
final class ColladaJoints {
  /** The attributes by which a skin may name a joint, best first. */
  private static final List<String> KEYS = List.of("sid", "id", "name");

  private final @Nullable ColladaJoints outer;
  private final List<ColladaJoints> inner = new ArrayList<>();
  private final Map<ColladaElement, Mat4> modelFromNodes = new LinkedHashMap<>();
  private final Map<List<ColladaElement>, Map<String, Mat4>> named = new HashMap<>();

  ColladaJoints(@Nullable ColladaJoints outer) {
    this.outer = outer;
    if (outer != null) {
      outer.inner.add(this);
    }
  }

  void add(ColladaElement node, Mat4 modelFromNode) {
    modelFromNodes.putIfAbsent(node, modelFromNode);
  }

  /** Returns where a joint is, looking under the skeleton's roots and then ever further out. */
  @Nullable Mat4 find(String joint, List<ColladaElement> roots, ColladaDocument document) {
    Mat4 found = roots.isEmpty() ? null : findUnder(roots, joint, document);
    return found != null ? found : findUnder(List.of(), joint, document);
  }

  private @Nullable Mat4 findUnder(
      List<ColladaElement> roots, String joint, ColladaDocument document) {
    document.spend(1 + roots.size() / 16, document.root());
    Mat4 found = named.computeIfAbsent(roots, key -> names(key, document)).get(joint);
    return found != null || outer == null ? found : outer.findUnder(roots, joint, document);
  }

  private Map<String, Mat4> names(List<ColladaElement> roots, ColladaDocument document) {
    Map<ColladaElement, Mat4> nodes = new LinkedHashMap<>();
    collect(new HashSet<>(roots), nodes, document);
    Map<String, Mat4> names = new HashMap<>();
    for (String key : KEYS) {
      // A list of names cannot hold spaces, so exporters write underscores there.
      nodes.forEach((node, at) -> names.putIfAbsent(node.attribute(key).replace(' ', '_'), at));
    }
    return names;
  }

  /** Gathers the nodes under the roots, or all of them if there are no roots. */
  private void collect(
      Set<ColladaElement> roots, Map<ColladaElement, Mat4> into, ColladaDocument document) {
    document.spend(1 + modelFromNodes.size() / 4, document.root());
    modelFromNodes.forEach(
        (node, at) -> {
          if (roots.isEmpty() || roots.contains(node) || into.containsKey(node.parent())) {
            into.putIfAbsent(node, at);
          }
        });
    for (ColladaJoints instance : inner) {
      instance.collect(roots, into, document);
    }
  }
}
