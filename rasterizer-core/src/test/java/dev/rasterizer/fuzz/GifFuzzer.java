package dev.rasterizer.fuzz;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.gif.GifReader;

/** Any bytes, taken for GIF, give a picture or an InputException. */
public final class GifFuzzer {
  private GifFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      GifReader.decode(bytes, "texture.gif", 1024);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
