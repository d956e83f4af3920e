package dev.rasterizer.tool.golden;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.ModelFiles;
import java.nio.file.Path;

/** The files in a folder that only have the names of inputs. */
public final class Bystanders {
  private Bystanders() {}

  /** Returns true, with a warning, if a file that failed to load was never meant to be an input. */
  public static boolean skip(Path file, InputException failure, Sources sources) {
    if (ForeignJson.isForeign(file, sources)) {
      sources.warn(file + ": skipped, since it is not a scene");
      return true;
    }
    if (ModelFiles.isForeignArchive(file, sources)) {
      sources.warn(failure.getMessage() + "; skipped");
      return true;
    }
    return false;
  }
}
