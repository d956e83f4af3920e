package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Gzip;
import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.model.options.ModelOptions;

/** Any bytes, taken for a ZIP archive or a gzipped model, give a model or an InputException. */
public final class ArchiveFuzzer {
  private ArchiveFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String name = Gzip.isGzip(bytes) ? "fuzzed.obj.gz" : "fuzzed.zip";
    ModelFolder.write(name, bytes);
    try {
      ModelFiles.read(
          ModelFolder.file(name), ModelFolder.sources(), ModelOptions.DEFAULT, Workers.SERIAL);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
