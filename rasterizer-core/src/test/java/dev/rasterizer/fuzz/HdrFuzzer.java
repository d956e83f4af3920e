package dev.rasterizer.fuzz;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.hdr.HdrReader;
import dev.rasterizer.model.image.HdrImage;

/** Jazzer's target: any bytes give a picture of finite light, or an InputException. */
public final class HdrFuzzer {
  private HdrFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    HdrImage image;
    try {
      image = HdrReader.read(bytes, "fuzz.hdr");
    } catch (InputException refused) {
      return;
    }
    for (float value : image.rgb()) {
      if (!(value >= 0 && Float.isFinite(value))) {
        throw new AssertionError("a channel is " + value);
      }
    }
  }
}
