package dev.rasterizer.fuzz;

import dev.rasterizer.error.InputException;
import dev.rasterizer.format.off.OffReader;
import dev.rasterizer.parallel.Workers;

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
