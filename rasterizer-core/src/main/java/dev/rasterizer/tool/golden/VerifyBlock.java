package dev.rasterizer.tool.golden;

import dev.rasterizer.Scene;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.tool.access.Internals;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.series.Viewpoint;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the "verify" block of a scene file asks for. A null leaves the choice to the run.
 *
 * @param views none for the scene's own camera
 */
public record VerifyBlock(
    Criteria criteria, List<Viewpoint> views, @Nullable Boolean depth, @Nullable Boolean strict) {
  /** Reads a loaded scene's block, which it need not have. */
  static VerifyBlock of(Scene scene, Path file, Sources sources) {
    Json block = Internals.get().verifyBlock(scene);
    Criteria criteria = CriteriaReader.read(block, file, sources);
    if (block == null) {
      return new VerifyBlock(criteria, List.of(), null, null);
    }
    JsonObject keys = block.object();
    Json depth = keys.find("depth");
    Json strict = keys.find("strict");
    return new VerifyBlock(
        criteria,
        views(keys.find("views"), scene),
        depth == null ? null : depth.bool(),
        strict == null ? null : strict.bool());
  }

  /** Warns of a mistake in the block, for a command that does not otherwise read it. */
  public static void lint(Scene scene, Path file, Sources sources) {
    try {
      if (Internals.get().verifyBlock(scene) != null) {
        VerifyBlock unused = of(scene, file, sources);
      }
    } catch (InputException e) {
      sources.warn(e.getMessage() + " (verify will refuse this scene)");
    }
  }

  private static List<Viewpoint> views(@Nullable Json list, Scene scene) {
    if (list == null) {
      return List.of();
    }
    if (list.list().isEmpty()) {
      throw list.mustBe("a list of one or more views");
    }
    Map<String, Viewpoint> views = new LinkedHashMap<>();
    for (Json word : list.list()) {
      for (Viewpoint view : word.checked(() -> Viewpoint.named(word.string(), scene))) {
        views.putIfAbsent(view.name(), view);
      }
    }
    return List.copyOf(views.values());
  }
}
