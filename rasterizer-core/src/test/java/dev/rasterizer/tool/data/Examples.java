package dev.rasterizer.tool.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.Loader;
import dev.rasterizer.Scene;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.io.scene.SceneFiles;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.pipeline.Engine;
import dev.rasterizer.render.pipeline.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Scenes for the tests of this package. */
final class Examples {
  static final Path FOLDER = Path.of("../scenes/cameras");
  private static final Engine ENGINE = new Engine(Workers.SERIAL);

  private Examples() {}

  /** Returns the names of the scenes that show one place through every camera. */
  static List<String> cameras() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .filter(SceneFiles::isScene)
          .map(SceneFiles::stem)
          .filter(name -> !name.startsWith("road"))
          .sorted()
          .toList();
    }
  }

  static SceneSpec load(String name) {
    return SceneFiles.load(FOLDER.resolve(name + ".json"), sources(), Workers.SERIAL).scene();
  }

  /** Reads a scene that is written with single quotes. */
  static SceneSpec parse(String json) {
    return SceneFiles.parse(
            json.replace('\'', '"'), Path.of("scene.json"), sources(), Workers.SERIAL)
        .scene();
  }

  static Scene scene(String json) {
    return Loader.create().parseScene(json.replace('\'', '"'), Path.of("scene.json"));
  }

  static Frame frame(SceneSpec scene) {
    return ENGINE.frame(scene);
  }

  static JsonObject json(String text) {
    return Json.parseStrict(text.getBytes(UTF_8), "output").object();
  }

  private static Sources sources() {
    return Sources.of(
        null,
        warning -> {
          throw new AssertionError(warning);
        });
  }
}
