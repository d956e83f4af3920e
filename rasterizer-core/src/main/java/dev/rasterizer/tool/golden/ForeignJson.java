package dev.rasterizer.tool.golden;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.io.json.Spelling;
import dev.rasterizer.io.scene.SceneFiles;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;

/**
 * Tells a JSON file of another kind, such as a schema or a package.json, from a broken scene. To
 * pass over a broken scene would hide it, so whatever is in doubt is taken for a scene.
 */
public final class ForeignJson {
  /** Keys that only a scene is likely to have. */
  private static final Set<String> SCENE_KEYS =
      Set.of(
          "image",
          "camera",
          "cameras",
          "ambient",
          "lights",
          "environment",
          "materials",
          "objects",
          "verify");

  /** With a single key, the file could be a scene whose only key is misspelt. */
  private static final int FEWEST_FOREIGN_KEYS = 2;

  private ForeignJson() {}

  /** Returns whether a file that failed to load as a scene was never meant to be one. */
  public static boolean isForeign(Path file, Sources sources) {
    if (!SceneFiles.isScene(file)) {
      return false;
    }
    try {
      Json json = Json.parseLenient(Texts.utf8(sources.read(file)), file.toString());
      return json.isObject() && isForeign(json.object());
    } catch (InputException e) {
      return false;
    }
  }

  private static boolean isForeign(JsonObject top) {
    Json schema = top.find("$schema");
    if (schema != null && schema.isString() && schema.string().contains("//json-schema.org/")) {
      return true;
    }
    int foreignKeys = 0;
    for (String key : top.keys()) {
      if (SCENE_KEYS.contains(key) || Spelling.nearest(key, new TreeSet<>(SCENE_KEYS)) != null) {
        return false;
      }
      foreignKeys += key.equals("$schema") || key.equals("version") ? 0 : 1;
    }
    return foreignKeys >= FEWEST_FOREIGN_KEYS;
  }
}
