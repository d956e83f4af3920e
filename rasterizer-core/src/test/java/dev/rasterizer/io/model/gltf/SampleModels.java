package dev.rasterizer.io.model.gltf;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.model.scene.ModelSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The Khronos sample models, which are not part of the repository. */
final class SampleModels {
  private static final Path DATA = Path.of("../../shared/data");

  private SampleModels() {}

  /** Returns every file in a folder of samples, or skips the test if it is absent. */
  static List<Path> files(String name) throws IOException {
    Path folder = DATA.resolve(name);
    assumeTrue(Files.isDirectory(folder), "the glTF sample models are absent");
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".gltf") || file.toString().endsWith(".glb"))
          .filter(SampleModels::canBeNamed)
          .sorted()
          .toList();
    }
  }

  static ModelSpec read(Path file, ModelOptions options) {
    Sources sources = Sources.of(null, warning -> {});
    return GltfReader.open(file, sources.read(file), sources, options, Workers.of(2))
        .pose(options.time());
  }

  /** In an ASCII locale, Java cannot turn other names into paths. */
  private static boolean canBeNamed(Path file) {
    return file.toString().indexOf(0xfffd) < 0 && file.toString().indexOf('?') < 0;
  }
}
