package dev.rasterizer.io.scene.lint;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.io.json.Spelling;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the named materials that no object uses. Scenes often carry a palette, so one is
 * reported only if something shows that it was meant to be used.
 */
final class UnusedMaterials {
  /** Spellings are compared in pairs, which is done only for a list that a person could write. */
  private static final int MOST_COMPARED = 100;

  private final LintWarnings warnings;
  private final List<Json> entries;
  private final List<ObjectSpec> objects;
  private final Set<String> used = new LinkedHashSet<>();

  /** The first object with no material that has each name, in lower case, or a material of it. */
  private final Map<String, Json> namesakes = new HashMap<>();

  private @Nullable Json firstBare;

  UnusedMaterials(LintWarnings warnings, List<Json> entries, List<ObjectSpec> objects) {
    this.warnings = warnings;
    this.entries = entries;
    this.objects = objects;
  }

  void check(JsonObject named) {
    List<String> names = named.keys();
    for (int i = 0; !names.isEmpty() && i < objects.size(); i++) {
      survey(entries.get(i), objects.get(i));
    }
    for (String name : names) {
      String advice = used.contains(name) ? null : advice(name, names.size());
      if (advice != null) {
        warnings.add(named.get(name), "is used by no object; " + advice);
      }
    }
  }

  private void survey(Json entry, ObjectSpec object) {
    MaterialSpec material = object.material();
    if (material != null) {
      used.add(material.name());
      return;
    }
    firstBare = firstBare == null ? entry : firstBare;
    namesakes.putIfAbsent(object.name().toLowerCase(Locale.ROOT), entry);
    for (Part part : object.model().parts()) {
      namesakes.putIfAbsent(part.material().name().toLowerCase(Locale.ROOT), entry);
    }
  }

  private @Nullable String advice(String name, int materials) {
    Json bare = namesakes.get(name.toLowerCase(Locale.ROOT));
    if (bare == null && materials == 1 && used.isEmpty()) {
      bare = firstBare;
    }
    if (bare != null) {
      return "to put it on " + bare.path() + ", add \"material\": " + Json.quoted(name) + " there";
    }
    if (materials <= MOST_COMPARED) {
      for (String other : used) {
        if (Spelling.isMistyped(name, other)) {
          return "they use " + Json.quoted(other) + ", which is spelt almost the same";
        }
      }
    }
    return null;
  }
}
