package dev.rasterizer.io.model.fbx;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.model.scene.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tree of a file's Model objects, and which of them are to be drawn. */
final class FbxHierarchy {
  /** Unreal's names for the boxes, capsules, spheres and hulls that stand in for a mesh. */
  private static final Set<String> COLLIDERS = Set.of("UBX_", "UCP_", "USP_", "UCX_");

  private final FbxDocument document;
  private final Map<FbxObject, FbxNode> nodes = new LinkedHashMap<>();

  FbxHierarchy(FbxDocument document) {
    this.document = document;
    List<FbxObject> models = document.objects("Model");
    if (models.size() > Limits.INSTANCES) {
      throw document.input.error("it has more nodes than the limit of " + Limits.INSTANCES);
    }
    Set<FbxObject> roots = new LinkedHashSet<>(models);
    for (FbxObject model : models) {
      model.members("Model").forEach(roots::remove);
    }
    for (FbxObject root : roots) {
      place(root, null, false);
    }
    for (FbxObject model : models) {
      if (!nodes.containsKey(model)) {
        throw error(model, "has parents that form a loop");
      }
    }
  }

  /** Returns every node, parents before their children. */
  Collection<FbxNode> nodes() {
    return nodes.values();
  }

  @Nullable FbxNode nodeOf(@Nullable FbxObject model) {
    return nodes.get(model);
  }

  /** Returns the nodes whose geometry is to be drawn. */
  List<FbxNode> drawn() {
    List<FbxNode> candidates = new ArrayList<>(nodes.values());
    candidates.removeIf(node -> node.coarse() || node.model().members("Geometry").isEmpty());
    Set<FbxObject> onHiddenLayers = onHiddenLayers();
    List<FbxNode> shown = new ArrayList<>(candidates);
    shown.removeIf(
        node ->
            !node.visible()
                || !node.model().properties.flag("Show", true)
                || onHiddenLayers.contains(node.model()));
    if (shown.isEmpty() && !candidates.isEmpty()) {
      document.warn("everything in it is marked as hidden; drawing it all");
      return withoutColliders(candidates);
    }
    return withoutColliders(shown);
  }

  /** A node has one parent: any further connection to one is ignored. */
  private void place(FbxObject model, @Nullable FbxNode parent, boolean coarse) {
    int depth = parent == null ? 1 : parent.depth() + 1;
    if (depth > Limits.NESTING) {
      throw error(model, "is nested deeper than the limit of " + Limits.NESTING);
    }
    FbxProperties properties = model.properties;
    boolean hiddenAbove =
        parent != null && !parent.visible() && properties.flag("Visibility Inheritance", true);
    FbxNode node =
        new FbxNode(
            model,
            new Node(model.name, parent == null ? null : parent.named()),
            (parent == null ? FbxTransform.ROOT : parent.transform()).child(properties),
            properties.flag("Visibility", true) && !hiddenAbove,
            coarse,
            depth);
    nodes.put(model, node);
    boolean levels =
        model.subtype.equals("LodGroup") || !model.members("NodeAttribute", "LodGroup").isEmpty();
    List<FbxObject> children = model.members("Model");
    for (int i = 0; i < children.size(); i++) {
      if (!nodes.containsKey(children.get(i))) {
        place(children.get(i), node, coarse || (levels && i > 0));
      }
    }
  }

  private Set<FbxObject> onHiddenLayers() {
    Set<FbxObject> hidden = new HashSet<>();
    for (FbxObject layer : document.objects("CollectionExclusive")) {
      if (layer.subtype.equals("DisplayLayer") && !layer.properties.flag("Show", true)) {
        hidden.addAll(layer.members("Model"));
      }
    }
    return hidden;
  }

  private List<FbxNode> withoutColliders(List<FbxNode> shown) {
    List<FbxNode> kept = new ArrayList<>(shown);
    kept.removeIf(node -> isCollider(node.model().name));
    if (kept.isEmpty() || kept.size() == shown.size()) {
      return shown;
    }
    document.warn("leaving out its collision shapes, whose names start UCX_, UBX_, UCP_ or USP_");
    return kept;
  }

  private static boolean isCollider(String name) {
    return name.length() > 4 && COLLIDERS.contains(name.substring(0, 4));
  }

  private InputException error(FbxObject model, String fault) {
    return document.input.error(
        model.record.offset(), "the node " + Texts.quoted(model.name) + " " + fault);
  }
}
