package dev.rasterizer.fuzz;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.ktx.Ktx2Reader;

/** Any bytes, taken for KTX2, give a picture or an InputException. */
public final class Ktx2Fuzzer {
  private Ktx2Fuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      Ktx2Reader.decode(bytes, "texture.ktx2", 1024);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
