package dev.rasterizer.cli;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.ForeignFormats;
import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.scene.SceneFiles;
import dev.rasterizer.tool.golden.FileTree;
import dev.rasterizer.tool.golden.GoldenNames;
import dev.rasterizer.tool.series.DistinctNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Finds the files that the arguments stand for, and names their pictures as goldens are named. */
final class InputFiles {
  private final List<InputFile> inputs = new ArrayList<>();

  /** The models in the folders whose formats are not read. */
  private final Set<String> foreign = new HashSet<>();

  private InputFiles() {}

  /** A folder stands for the scenes and models below it, which keep their relative paths. */
  static InputFiles of(List<Path> arguments) {
    InputFiles found = new InputFiles();
    found.expand(arguments);
    return found;
  }

  List<InputFile> inputs() {
    return inputs;
  }

  /** Returns a sentence about the models that were passed over, if any were. */
  Optional<String> unreadable() {
    return Optional.ofNullable(ForeignFormats.tally(foreign))
        .map(tally -> "Could not open " + tally + "; convert to " + ModelFiles.FORMATS + ".");
  }

  private void expand(List<Path> arguments) {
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
    for (Map.Entry<String, Path> file : files.entrySet()) {
      String picture = Objects.requireNonNull(pictures.get(file.getKey()));
      String name = picture.substring(0, picture.lastIndexOf('.'));
      inputs.add(new InputFile(file.getValue(), name, !named.contains(file.getValue())));
    }
  }

  private Map<String, Path> filesOf(Path argument) {
    if (!Files.isDirectory(argument)) {
      return Map.of(String.valueOf(argument.getFileName()), argument);
    }
    Map<String, Path> files = FileTree.list(argument, this::isInput);
    if (files.isEmpty()) {
      String tally = ForeignFormats.tally(foreign);
      throw new InputException(
          argument.toString(),
          "there are no scenes or models in this folder"
              + (tally == null ? "" : " but for " + tally + " that cannot be opened"));
    }
    return files;
  }

  private boolean isInput(Path file) {
    boolean input = SceneFiles.isInput(file);
    if (!input && ForeignFormats.of(file.toString()) != null) {
      foreign.add(file.toAbsolutePath().normalize().toString());
    }
    return input;
  }

  private static String claim(String name, DistinctNames names) {
    int dot = name.lastIndexOf('.');
    return dot < 0
        ? names.claim(name, "")
        : names.claim(name.substring(0, dot), name.substring(dot));
  }
}
