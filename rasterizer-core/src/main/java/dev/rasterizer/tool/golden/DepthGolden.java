package dev.rasterizer.tool.golden;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.AtomicFiles;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.data.NpyArray;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The .npy file that holds a picture's depths as they ought to be. It need not exist.
 *
 * @param updating whether a damaged file is treated as a missing one, to be replaced
 */
record DepthGolden(Path path, boolean updating) {
  Inspection inspect(NpyArray actual, Criteria criteria, Workers workers) {
    if (Files.notExists(path)) {
      return missing(actual, workers);
    }
    NpyArray golden;
    try {
      golden = NpyArray.decode(Sources.of(null, warning -> {}).read(path), path.toString());
    } catch (InputException e) {
      if (!updating) {
        throw e;
      }
      return missing(actual, workers).withNote("the old golden was unusable: " + e.getMessage());
    }
    return ArrayInspection.of(golden, actual, criteria, workers);
  }

  void write(NpyArray actual) {
    AtomicFiles.write(path, actual.encode());
  }

  private static Inspection missing(NpyArray actual, Workers workers) {
    Image shown = ArrayInspection.of(actual, actual, Criteria.EXACT, workers).actual();
    return Inspection.missing(Objects.requireNonNull(shown));
  }
}
