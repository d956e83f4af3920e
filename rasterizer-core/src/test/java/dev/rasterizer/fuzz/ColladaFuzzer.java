package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.collada.ColladaReader;

/** Any bytes, taken for COLLADA, give a model or an InputException. */
public final class ColladaFuzzer {
  private ColladaFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      ColladaReader.read(
          ModelFolder.file("model.dae"), bytes, ModelFolder.sources(), Workers.SERIAL);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
