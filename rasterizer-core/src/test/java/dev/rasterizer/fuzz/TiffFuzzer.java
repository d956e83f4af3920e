package dev.rasterizer.fuzz;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.tiff.TiffReader;

/** Any bytes, taken for TIFF, give a picture or an InputException. */
public final class TiffFuzzer {
  private TiffFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      TiffReader.decode(bytes, "texture.tiff", 1024);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
