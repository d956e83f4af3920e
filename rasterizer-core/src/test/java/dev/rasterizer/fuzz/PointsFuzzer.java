package dev.rasterizer.fuzz;

import dev.rasterizer.error.InputException;
import dev.rasterizer.format.points.PointListReader;
import dev.rasterizer.parallel.Workers;
import java.util.List;

/** Any bytes, taken for a point list with any of its endings, give a model or an InputException. */
public final class PointsFuzzer {
  private PointsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    for (String name : List.of("model.xyz", "model.pts", "model.xyzn", "model.xyzrgb")) {
      try {
        PointListReader.read(ModelFolder.file(name), bytes, ModelFolder.sources(), Workers.SERIAL);
      } catch (InputException e) {
        // A refusal is a right answer.
      }
    }
  }
}
