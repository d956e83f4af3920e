package dev.rasterizer.io.scene.lint;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;

/** Passes on the first few warnings about one scene, and counts the rest. */
final class LintWarnings {
  /** A generated scene may repeat a mistake a million times, and each place costs a scan. */
  private static final int MOST_SHOWN = 20;

  private final Sources sources;
  private int count;

  LintWarnings(Sources sources) {
    this.sources = sources;
  }

  /** Warns with the value's place and path, which the predicate follows. */
  void add(Json value, String predicate) {
    if (++count <= MOST_SHOWN) {
      sources.warn(value.where() + ": " + value.path() + " " + predicate);
    }
  }

  /** Warns that a key has no effect, if it is there. */
  void idle(JsonObject object, String key, String why) {
    Json value = object.find(key);
    if (value != null) {
      add(value, "has no effect " + why);
    }
  }

  /** Does the same unless the key has its default, as programs that write every key give it. */
  void idle(JsonObject object, String key, double usual, String why) {
    if (object.number(key, usual) != usual) {
      idle(object, key, why);
    }
  }

  void finish(String file) {
    if (count > MOST_SHOWN) {
      sources.warn(file + ": " + (count - MOST_SHOWN) + " more of its warnings are not shown");
    }
  }
}
