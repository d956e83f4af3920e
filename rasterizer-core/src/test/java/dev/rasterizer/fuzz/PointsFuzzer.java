package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.points.PointListReader;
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
