package dev.rasterizer.tool.golden;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.scene.SceneFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The scenes and models of a tree, each paired with its golden. */
public final class Suite {
  private final Path scenes;
  private final Path goldenFolder;
  private final Map<String, Case> cases = new LinkedHashMap<>();
  private @Nullable Boolean ofFirstRelease;

  /**
   * An input and its golden.
   *
   * @param name the input's path under the tree
   * @param goldenName the golden's path under its folder
   */
  public record Case(String name, Path input, String goldenName) {}

  /**
   * Finds the inputs under a folder, or takes a single one.
   *
   * @throws InputException if there are none
   */
  public Suite(Path scenes, Path goldenFolder) {
    this.scenes = scenes;
    this.goldenFolder = goldenFolder;
    if (!Files.exists(scenes)) {
      throw new InputException(scenes.toString(), "no such file or folder");
    }
    if (Files.exists(goldenFolder) && !Files.isDirectory(goldenFolder)) {
      throw new InputException(goldenFolder.toString(), "the goldens' folder is a file");
    }
    // A single input is named among its neighbours, as it would be in a run of their folder.
    boolean single = !Files.isDirectory(scenes);
    Map<String, Path> inputs =
        FileTree.list(sceneFolder(), single ? 1 : Integer.MAX_VALUE, Suite::isInput);
    GoldenNames.of(inputs)
        .forEach(
            (name, golden) -> {
              if (!single) {
                cases.put(name, new Case(name, Objects.requireNonNull(inputs.get(name)), golden));
              } else if (name.equals(String.valueOf(scenes.getFileName()))) {
                cases.put(name, new Case(name, scenes, golden));
              }
            });
    if (cases.isEmpty()) {
      throw nothingFound();
    }
  }

  /** Returns the cases that a filter keeps, sorted by name; keeping none is an error. */
  public List<Case> cases(NameFilter filter) {
    List<Case> kept = new ArrayList<>();
    for (Case each : cases.values()) {
      if (filter.keeps(each.name(), cases.keySet())) {
        kept.add(each);
      }
    }
    if (kept.isEmpty()) {
      throw new InputException(
          scenes.toString(), "the filter leaves no scenes of the " + cases.size() + " here");
    }
    return kept;
  }

  public Path goldenOf(Case each) {
    return goldenFolder.resolve(each.goldenName());
  }

  /** Unlike {@link #goldenOf}, this cannot fail on a name that the locale has garbled. */
  String describeGoldenOf(Case each) {
    return goldenFolder + File.separator + each.goldenName().replace('/', File.separatorChar);
  }

  /**
   * Returns whether a case has no golden because the suite was recorded by release 1.0.0, which
   * passed over files like it. Such a suite goes on passing until it is next updated.
   */
  boolean predatesFormatOf(Case each) {
    return !GoldenNames.isOfFirstRelease(each.input())
        && Files.isDirectory(scenes)
        && Files.notExists(goldenOf(each))
        && isOfFirstRelease();
  }

  private synchronized boolean isOfFirstRelease() {
    if (ofFirstRelease == null) {
      int newest = 0;
      for (Path golden : FileTree.list(goldenFolder, Suite::mayBeGolden).values()) {
        newest = Math.max(newest, StoredPicture.revisionOf(golden).orElse(0));
      }
      ofFirstRelease = newest == 1;
    }
    return ofFirstRelease;
  }

  InputException nothingFound() {
    return new InputException(scenes.toString(), "no scenes or models found");
  }

  /** Returns whether the goldens' folder holds the scenes too, and so perhaps their textures. */
  boolean goldensLieAmongScenes() {
    return FileTree.canonical(sceneFolder()).startsWith(FileTree.canonical(goldenFolder));
  }

  /** Returns whether a file is really in the goldens' folder, and not reached through a link. */
  boolean holdsGolden(Path file) {
    return FileTree.canonical(file.resolveSibling("")).startsWith(FileTree.canonical(goldenFolder));
  }

  /** Returns the PNG files in the goldens' folder that the filter keeps and no input owns. */
  Map<String, Path> unclaimed(NameFilter filter) {
    if (!Files.isDirectory(scenes)) {
      return Map.of();
    }
    Map<String, Path> files = FileTree.list(goldenFolder, Suite::mayBeGolden);
    List<Case> unlisted = new ArrayList<>();
    for (Case each : cases.values()) {
      if (files.remove(each.goldenName()) == null) {
        unlisted.add(each);
      }
    }
    files.keySet().removeIf(name -> !filter.keeps(name, cases.keySet()));
    if (!files.isEmpty() && !unlisted.isEmpty()) {
      removeOtherSpellings(files, unlisted);
    }
    return files;
  }

  /**
   * A report may lie among the scenes. Its results come and go while shards run, and would change
   * how the inputs are dealt out.
   */
  private static boolean isInput(Path file) {
    boolean ofReport =
        file.endsWith("results.json")
            && (Files.exists(file.resolveSibling("junit.xml")) || Files.notExists(file));
    return !ofReport && SceneFiles.isInput(file);
  }

  /** A report's pictures, or those of a failed assertion, may have been put among the goldens. */
  private static boolean mayBeGolden(Path file) {
    return FileTree.hasEnding(file, ".png")
        && !FileTree.hasEnding(file, ".golden.png")
        && !FileTree.hasEnding(file, ".actual.png")
        && !FileTree.hasEnding(file, ".diff.png");
  }

  /** A file system that ignores case or accents may list a golden under another spelling. */
  private void removeOtherSpellings(Map<String, Path> files, List<Case> unlisted) {
    Set<Path> owned = new HashSet<>();
    for (Case each : unlisted) {
      try {
        owned.add(FileTree.canonical(goldenOf(each)));
      } catch (InvalidPathException e) {
        // The case's own result reports this.
      }
    }
    files.values().removeIf(file -> owned.contains(FileTree.canonical(file)));
  }

  private Path sceneFolder() {
    return Files.isDirectory(scenes)
        ? scenes
        : Objects.requireNonNull(scenes.toAbsolutePath().getParent());
  }
}
