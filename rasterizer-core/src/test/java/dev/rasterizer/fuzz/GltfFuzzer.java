package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.gltf.GltfAsset;
import dev.rasterizer.io.model.gltf.GltfReader;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.model.scene.ModelSpec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Jazzer target: any bytes must give a model or an InputException. */
public final class GltfFuzzer {
  /** Reading is confined to this empty folder, whatever URIs the input holds. */
  private static final Path FOLDER = emptyFolder();

  private GltfFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      read(bytes);
    } catch (InputException expected) {
      // A refusal is a right answer.
    }
  }

  static ModelSpec read(byte[] bytes) {
    Sources sources = Sources.of(FOLDER, warning -> {});
    GltfAsset asset =
        GltfReader.open(
            FOLDER.resolve("fuzz.gltf"), bytes, sources, ModelOptions.DEFAULT, Workers.SERIAL);
    asset.pose(0);
    ModelSpec model = asset.pose(0.5);
    if (!model.variants().isEmpty()) {
      ModelOptions options = new ModelOptions(9, "none", "0", null);
      GltfReader.open(FOLDER.resolve("fuzz.gltf"), bytes, sources, options, Workers.SERIAL)
          .pose(options.time());
    }
    return model;
  }

  private static Path emptyFolder() {
    try {
      Path folder = Files.createTempDirectory("gltf-fuzz");
      folder.toFile().deleteOnExit();
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
