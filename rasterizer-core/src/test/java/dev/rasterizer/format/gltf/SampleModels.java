package dev.rasterizer.format.gltf;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rasterizer.format.options.ModelOptions;
import dev.rasterizer.io.Sources;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.scene.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The Khronos sample models, which are not part of the repository. */
final class SampleModels {
  private static final Path FOLDER = Path.of("../../shared/data/gltf");

  private SampleModels() {}

  /** Returns every file that is not compressed with Draco, or skips the test if they are absent. */
  static List<Path> files() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "the glTF sample models are absent");
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .filter(file -> file.toString().endsWith(".gltf") || file.toString().endsWith(".glb"))
          .filter(file -> !file.getParent().endsWith("glTF-Draco"))
          .filter(SampleModels::canBeNamed)
          .sorted()
          .toList();
    }
  }

  static Model read(Path file, ModelOptions options) {
    Sources sources = Sources.of(null, warning -> {});
    return GltfReader.open(file, sources.read(file), sources, options, Workers.of(2))
        .pose(options.time());
  }

  /** In an ASCII locale, Java cannot turn other names into paths. */
  private static boolean canBeNamed(Path file) {
    return file.toString().indexOf(0xfffd) < 0 && file.toString().indexOf('?') < 0;
  }
}
