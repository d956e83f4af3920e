package dev.rasterizer.cli;

import dev.rasterizer.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Keeps a run from writing over a file that it reads, or that it has already written. */
final class OutputGuard {
  private final Map<Object, Path> inputs = new HashMap<>();
  private final Map<Path, Path> writers = new HashMap<>();

  void protect(Collection<Path> files) {
    for (Path file : files) {
      if (Files.exists(file)) {
        inputs.put(identity(file), file);
      }
    }
  }

  /** Forgets an input's outputs, so that it can be rendered again. */
  void release(Path input) {
    writers.values().removeIf(input::equals);
  }

  /** Reserves a file for one of an input's outputs, or fails. */
  void claim(Path output, Path input) {
    if (Files.exists(output) && isInput(identity(output))) {
      throw new InputException(
          input.toString(),
          "writing " + output + " would overwrite an input; choose another output");
    }
    Path earlier = writers.putIfAbsent(output.toAbsolutePath().normalize(), input);
    if (earlier != null) {
      throw new InputException(
          input.toString(),
          output + " is already an output of " + earlier + "; choose another name");
    }
  }

  /** The input is looked at again: once an editor has replaced it, its old identity is reused. */
  private boolean isInput(Object identity) {
    Path input = inputs.get(identity);
    return input != null && identity(input).equals(identity);
  }

  /** Returns a value that is equal for all the names of one file, through links and letter case. */
  private static Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key != null ? key : file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
