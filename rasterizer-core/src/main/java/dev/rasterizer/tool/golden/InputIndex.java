package dev.rasterizer.tool.golden;

import dev.rasterizer.io.scene.SceneFiles;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Says whether a folder holds an input that a golden could be of, going by names alone. */
final class InputIndex {
  private final Path top;
  private final Map<String, Set<String>> stemsByFolder = new HashMap<>();

  InputIndex(Path top) {
    this.top = top;
  }

  /** Takes a golden's path under its folder. What follows a hyphen may be the name of a view. */
  boolean hasInputFor(String goldenName) {
    int nameStart = goldenName.lastIndexOf('/') + 1;
    Set<String> stems =
        stemsByFolder.computeIfAbsent(goldenName.substring(0, nameStart), this::stemsIn);
    String stem = GoldenNames.withoutEnding(goldenName.substring(nameStart));
    for (int end = stem.length(); end > 0; end = stem.lastIndexOf('-', end - 1)) {
      if (stems.contains(stem.substring(0, end))) {
        return true;
      }
    }
    return false;
  }

  private Set<String> stemsIn(String folder) {
    Set<String> stems = new HashSet<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(top.resolve(folder), SceneFiles::isInput)) {
      for (Path file : files) {
        stems.add(SceneFiles.stem(file));
        stems.add(String.valueOf(file.getFileName()));
      }
    } catch (IOException | DirectoryIteratorException | InvalidPathException e) {
      // A folder that is not there, or is not ours to read, holds no input.
    }
    return stems;
  }
}
