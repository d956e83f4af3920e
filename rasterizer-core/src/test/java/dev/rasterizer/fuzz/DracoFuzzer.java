package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.draco.DracoReader;

/** Any bytes, taken for Draco, give a model or an InputException. */
public final class DracoFuzzer {
  private DracoFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      DracoReader.read(ModelFolder.file("model.drc"), bytes, ModelFolder.sources(), Workers.SERIAL);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
