package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.obj.ObjReader;

/** Any bytes, taken for OBJ, give a model or an InputException. */
public final class ObjFuzzer {
  private ObjFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      ObjReader.read(ModelFolder.file("model.obj"), bytes, ModelFolder.sources(), Workers.SERIAL);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
