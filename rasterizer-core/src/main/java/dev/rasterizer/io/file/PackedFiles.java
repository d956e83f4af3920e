package dev.rasterizer.io.file;

import java.nio.file.Path;
import java.util.Optional;

/** The files round a model that came packed, which stand in for those on disk. */
sealed interface PackedFiles permits ArchiveFiles, GzippedFiles {
  byte[] read(Path file);

  /** Looks for a file that another names, as {@link Sources#find} does. */
  Optional<Path> find(Path referrer, String writtenName);
}
