package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sets of materials that KHR_materials_variants offers, and the one that is worn. */
final class Variants {
  private static final int NONE = -1;

  private final GltfTable table;
  private final int worn;

  Variants(GltfDocument document, @Nullable String name) {
    this.table = document.table(Extensions.VARIANTS, "variants");
    this.worn = name == null ? NONE : table.choose(name);
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < table.size(); i++) {
      names.add(table.name(i));
    }
    return names;
  }

  /** Returns the reference to a primitive's material, or null if it has none. */
  @Nullable Json materialOf(JsonObject primitive) {
    if (worn != NONE) {
      for (Json mapping : GltfDocument.extension(primitive, Extensions.VARIANTS).list("mappings")) {
        for (Json variant : mapping.object().list("variants")) {
          if (table.index(variant) == worn) {
            return mapping.object().get("material");
          }
        }
      }
    }
    return primitive.find("material");
  }
}
