package dev.rasterizer.fuzz;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.Pictures;

/** Any bytes are either refused or give a picture. Its seeds are JPEG and TGA files. */
public final class PictureFuzzer {
  private PictureFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    try {
      Pictures.decode(data, "fuzz");
    } catch (InputException refused) {
      // That is the right answer to most inputs.
    }
  }
}
