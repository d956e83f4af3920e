package dev.rasterizer.io.model.threemf;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The root model and the parts to which it leads (3MF Production Extension, chapter 3). */
final class ModelParts {
  private final OpcPackage opc;
  private final ModelPart root;
  private final Map<String, ModelPart> parts = new LinkedHashMap<>();

  ModelParts(OpcPackage opc, Workers workers) {
    this.opc = opc;
    this.root = new ModelPart(opc.rootPart(), opc);
    parts.put(root.name, root);
    for (List<ModelPart> latest = List.of(root); !latest.isEmpty(); ) {
      List<String> names = unreadNames(latest);
      latest = InParallel.map(workers, names, name -> new ModelPart(name, opc));
      latest.forEach(part -> parts.put(part.name, part));
    }
  }

  ModelPart root() {
    return root;
  }

  List<ModelPart> all() {
    return List.copyOf(parts.values());
  }

  /** Returns the part that holds the object of a reference. */
  ModelPart holder(ModelPart referrer, ObjectReference reference) {
    return Objects.requireNonNull(parts.get(nameOfHolder(referrer, reference)));
  }

  private List<String> unreadNames(List<ModelPart> referrers) {
    Set<String> names = new LinkedHashSet<>();
    for (ModelPart part : referrers) {
      List<ObjectReference> references = new ArrayList<>(part == root ? part.items : List.of());
      part.objects.values().forEach(object -> references.addAll(object.components));
      references.forEach(reference -> names.add(nameOfHolder(part, reference)));
    }
    names.removeIf(parts::containsKey);
    return List.copyOf(names);
  }

  private String nameOfHolder(ModelPart referrer, ObjectReference reference) {
    String path = reference.path();
    String name = path.isEmpty() ? referrer.name : opc.find(referrer.name, path);
    if (name == null) {
      throw opc.error("it refers to the part " + Texts.quoted(path) + ", which is missing");
    }
    return name;
  }
}
