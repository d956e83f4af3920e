package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.ply.PlyReader;

/** Any bytes, taken for PLY, give a model or an InputException. */
public final class PlyFuzzer {
  private PlyFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      PlyReader.read(ModelFolder.file("model.ply"), bytes, ModelFolder.sources(), Workers.SERIAL);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
