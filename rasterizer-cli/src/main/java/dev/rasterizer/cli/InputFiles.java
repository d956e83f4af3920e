package dev.rasterizer.cli;

import dev.rasterizer.error.InputException;
import dev.rasterizer.format.scene.SceneFiles;
import dev.rasterizer.golden.FileTree;
import dev.rasterizer.golden.GoldenNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the files that the arguments stand for, and names their pictures as goldens are named. */
final class InputFiles {
  private InputFiles() {}

  /** A folder stands for the scenes and models below it, which keep their relative paths. */
  static List<InputFile> expand(List<Path> arguments) {
    Map<String, Path> files = new LinkedHashMap<>();
    Set<Path> seen = new HashSet<>();
    DistinctNames names = new DistinctNames();
    for (Path argument : arguments) {
      for (Map.Entry<String, Path> file : filesOf(argument).entrySet()) {
        if (seen.add(file.getValue().toAbsolutePath().normalize())) {
          files.put(claim(file.getKey(), names), file.getValue());
        }
      }
    }
    Map<String, String> pictures = GoldenNames.of(files);
    Set<Path> named = new HashSet<>(arguments);
    List<InputFile> inputs = new ArrayList<>();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      String picture = Objects.requireNonNull(pictures.get(file.getKey()));
      String name = picture.substring(0, picture.lastIndexOf('.'));
      inputs.add(new InputFile(file.getValue(), name, !named.contains(file.getValue())));
    }
    return inputs;
  }

  private static Map<String, Path> filesOf(Path argument) {
    if (!Files.isDirectory(argument)) {
      return Map.of(String.valueOf(argument.getFileName()), argument);
    }
    Map<String, Path> files = FileTree.list(argument, SceneFiles::isInput);
    if (files.isEmpty()) {
      throw new InputException(argument.toString(), "there are no scenes or models in this folder");
    }
    return files;
  }

  private static String claim(String name, DistinctNames names) {
    int dot = name.lastIndexOf('.');
    return dot < 0
        ? names.claim(name, "")
        : names.claim(name.substring(0, dot), name.substring(dot));
  }
}
