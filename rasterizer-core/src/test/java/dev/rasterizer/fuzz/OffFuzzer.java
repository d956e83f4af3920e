package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.off.OffReader;

/** Any bytes, taken for OFF, give a model or an InputException. */
public final class OffFuzzer {
  private OffFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      OffReader.read(ModelFolder.file("model.off"), bytes, ModelFolder.sources(), Workers.SERIAL);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
