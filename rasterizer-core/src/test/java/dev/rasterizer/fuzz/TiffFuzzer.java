package dev.rasterizer.fuzz;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.tiff.TiffReader;
import dev.rasterizer.model.image.DeepPixels;
import dev.rasterizer.model.image.Image;

/** Any bytes, taken for TIFF, give a picture or an InputException. */
public final class TiffFuzzer {
  private TiffFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      Image image = TiffReader.decodeInFull(bytes, "texture.tiff", 1024);
      DeepPixels pixels = image.deepPixels();
      for (int channel = 0; channel <= DeepPixels.ALPHA; channel++) {
        pixels.sample(image.argb().length - 1, channel);
      }
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
