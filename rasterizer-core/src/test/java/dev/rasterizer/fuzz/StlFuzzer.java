package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.stl.StlReader;

/** Any bytes, taken for STL, give a model or an InputException. */
public final class StlFuzzer {
  private StlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      StlReader.read(ModelFolder.file("model.stl"), bytes, ModelFolder.sources(), Workers.SERIAL);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
