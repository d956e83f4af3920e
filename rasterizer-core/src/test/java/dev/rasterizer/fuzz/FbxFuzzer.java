package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.fbx.FbxReader;

/** Any bytes, taken for FBX, give a model or an InputException. */
public final class FbxFuzzer {
  private FbxFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      FbxReader.read(ModelFolder.file("model.fbx"), bytes, ModelFolder.sources(), Workers.SERIAL);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
