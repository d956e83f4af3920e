package dev.rasterizer.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.scene.SceneFiles;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Jazzer target: any bytes must give a scene or an InputException. */
public final class SceneFuzzer {
  /** The folder that the fuzzed scene is imagined in, and may not read outside. */
  private static final Path ASSETS =
      Path.of(Files.isDirectory(Path.of("scenes")) ? "scenes/assets" : "../scenes/assets");

  private SceneFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(Texts.utf8(bytes), UTF_8);
    try {
      SceneFiles.parse(
          text, ASSETS.resolve("fuzz.json"), Sources.of(ASSETS, warning -> {}), Workers.SERIAL);
    } catch (InputException expected) {
      // Refusal is a right answer.
    }
  }
}
