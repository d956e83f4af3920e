package dev.rasterizer.cli;

import dev.rasterizer.error.InputException;
import dev.rasterizer.format.scene.SceneFiles;
import dev.rasterizer.io.Causes;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the files that the arguments stand for, and gives each a name of its own. */
final class InputFiles {
  private InputFiles() {}

  /** A folder stands for the scenes and models below it, which keep their relative paths. */
  static List<InputFile> expand(List<Path> arguments) {
    Map<Path, InputFile> found = new LinkedHashMap<>();
    for (Path argument : arguments) {
      boolean folder = Files.isDirectory(argument);
      for (Path file : folder ? below(argument) : List.of(argument)) {
        Path relative = folder ? argument.relativize(file) : file.getFileName();
        String name = String.valueOf(relative).replace(File.separatorChar, '/');
        found.putIfAbsent(file.toAbsolutePath().normalize(), new InputFile(file, name));
      }
    }
    return distinctlyNamed(List.copyOf(found.values()));
  }

  /** Drops each name's ending, unless it is needed to tell two files apart. */
  private static List<InputFile> distinctlyNamed(List<InputFile> inputs) {
    Map<String, Set<String>> namesByStem = new HashMap<>();
    for (InputFile input : inputs) {
      namesByStem
          .computeIfAbsent(folded(stem(input)), key -> new HashSet<>())
          .add(folded(input.name()));
    }
    DistinctNames names = new DistinctNames();
    List<InputFile> named = new ArrayList<>();
    for (InputFile input : inputs) {
      boolean shared = namesByStem.getOrDefault(folded(stem(input)), Set.of()).size() > 1;
      named.add(new InputFile(input.path(), names.claim(shared ? input.name() : stem(input))));
    }
    return named;
  }

  private static String stem(InputFile input) {
    String folder = input.name().substring(0, input.name().lastIndexOf('/') + 1);
    return folder + SceneFiles.stem(input.path());
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static List<Path> below(Path folder) {
    List<Path> files = new ArrayList<>();
    collect(folder, files, new HashSet<>());
    if (files.isEmpty()) {
      throw new InputException(folder.toString(), "there are no scenes or models in this folder");
    }
    return files;
  }

  private static void collect(Path folder, List<Path> files, Set<Path> visited) {
    for (Path entry : entries(folder, visited)) {
      if (Files.isDirectory(entry)) {
        collect(entry, files, visited);
      } else if (SceneFiles.isInput(entry)) {
        files.add(entry);
      }
    }
  }

  /** Returns a folder's visible entries in order, or none if a link has led to it before. */
  private static Set<Path> entries(Path folder, Set<Path> visited) {
    Set<Path> sorted = new TreeSet<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      if (visited.add(folder.toRealPath())) {
        entries.forEach(sorted::add);
      }
    } catch (IOException e) {
      throw new InputException(folder.toString(), "cannot be read: " + Causes.of(e), e);
    }
    sorted.removeIf(entry -> String.valueOf(entry.getFileName()).startsWith("."));
    return sorted;
  }
}
