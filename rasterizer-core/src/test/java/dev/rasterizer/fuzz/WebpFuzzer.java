package dev.rasterizer.fuzz;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.webp.WebpReader;

/** Any bytes give a picture or a refusal. Sides are kept small, so that each run is quick. */
public final class WebpFuzzer {
  private WebpFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      WebpReader.decode(bytes, "texture.webp", 512);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
