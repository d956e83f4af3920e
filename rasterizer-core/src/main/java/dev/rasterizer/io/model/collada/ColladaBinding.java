package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.file.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An instance's {@code <bind_material>}: which material and texture coordinates a group gets. */
final class ColladaBinding {
  private final ColladaDocument document;
  private final Map<String, ColladaElement> bySymbol = new HashMap<>();
  private final @Nullable ColladaElement only;

  ColladaBinding(ColladaElement instance, ColladaDocument document) {
    this.document = document;
    ColladaElement binding = instance.child("bind_material");
    ColladaElement common = binding == null ? null : binding.child("technique_common");
    List<ColladaElement> all = common == null ? List.of() : common.children("instance_material");
    for (ColladaElement bound : all) {
      bySymbol.putIfAbsent(bound.attribute("symbol"), bound);
    }
    only = all.size() == 1 ? all.get(0) : null;
  }

  /** A symbol that is not bound may be a material's own id, or miss the only one that is bound. */
  @Nullable ColladaElement material(ColladaGroup group, boolean alone) {
    ColladaElement bound = bySymbol.get(group.symbol());
    ColladaElement material = bound == null ? null : target(bound);
    material = material != null ? material : document.find("material", group.symbol());
    if (material == null && bound == null && only != null && (alone || !group.symbol().isEmpty())) {
      bound = only;
      material = target(only);
    }
    if (material == null && bound != null) {
      String name = Texts.quoted(bound.attribute("target"));
      document.warnOnce("material", bound, "the material " + name + " is missing");
    }
    return material;
  }

  /** Returns the group's layers for the names that an effect's textures use, or else its first. */
  List<ColladaLayer> uvSets(ColladaGroup group, List<String> names) {
    List<ColladaLayer> all = group.uvSets();
    if (all.isEmpty() || names.isEmpty()) {
      return all.isEmpty() ? all : List.of(all.get(0));
    }
    List<ColladaLayer> chosen = new ArrayList<>();
    for (String name : names) {
      int set = setOf(name, bySymbol.getOrDefault(group.symbol(), only));
      chosen.add(all.stream().filter(layer -> layer.set == set).findFirst().orElse(all.get(0)));
    }
    return chosen;
  }

  private @Nullable ColladaElement target(ColladaElement bound) {
    ColladaElement material = document.find("material", bound.attribute("target"));
    return material != null ? material : document.find("effect", bound.attribute("target"));
  }

  /** Without a binding, a name such as CHANNEL2 gives the set. */
  private int setOf(String name, @Nullable ColladaElement bound) {
    if (bound != null) {
      document.spend(bound.children().size(), bound);
      for (ColladaElement input : bound.children("bind_vertex_input")) {
        if (input.attribute("semantic").equals(name)) {
          return lastDigits(input.attribute("input_set"));
        }
      }
    }
    return lastDigits(name);
  }

  private static int lastDigits(String text) {
    int start = text.length();
    while (start > Math.max(0, text.length() - 4) && Character.isDigit(text.charAt(start - 1))) {
      start--;
    }
    return start == text.length() ? -1 : Integer.parseInt(text.substring(start));
  }
}
