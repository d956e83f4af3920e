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
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The scenes and models of a tree, each paired with its golden. */
public final class Suite {
  private final Path scenes;
  private final Path goldenFolder;
  private final Map<String, Case> cases = new LinkedHashMap<>();
  private final SuiteRoot root;

  /** By the golden's name in lower case, since a file system may ignore case. */
  private final Map<String, Case> owners = new ConcurrentHashMap<>();

  private @Nullable Boolean ofFirstRelease;

  /**
   * An input and its golden.
   *
   * @param name the input's path under the tree
   * @param goldenName the golden's path under its folder
   */
  public record Case(String name, Path input, String goldenName) {}

  /**
   * Finds the inputs under a folder, or takes a single one. If the goldens are those of a folder
   * further up, the inputs are named from there.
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
    root = SuiteRoot.of(sceneFolder(), goldenFolder);
    GoldenNames.of(inputs)
        .forEach(
            (name, golden) -> {
              Path input = Objects.requireNonNull(inputs.get(name));
              boolean named = single && name.equals(String.valueOf(scenes.getFileName()));
              Case each =
                  new Case(root.prefix() + name, named ? scenes : input, root.prefix() + golden);
              owners.put(each.goldenName().toLowerCase(Locale.ROOT), each);
              if (named || !single) {
                cases.put(each.name(), each);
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

  boolean keepsResult(NameFilter filter, Case each, String result) {
    return filter.keepsResult(result, each.name(), cases.keySet());
  }

  @Nullable Case caseNamed(String name) {
    return cases.get(name);
  }

  SuiteRoot root() {
    return root;
  }

  /** Returns the folder of the whole suite, if only a part of it was named. */
  public Optional<Path> wholeSuite() {
    return root.prefix().isEmpty() ? Optional.empty() : Optional.of(root.folder());
  }

  /** Reserves the golden of one of an input's views, unless it is another input's. */
  void claim(String goldenName, Case each) {
    if (goldenName.equals(each.goldenName())) {
      return;
    }
    Case owner = owners.putIfAbsent(goldenName.toLowerCase(Locale.ROOT), each);
    if (owner != null && !owner.name().equals(each.name())) {
      throw new InputException(
          each.input().toString(),
          "one of its views needs "
              + describeGolden(goldenName)
              + ", which is the golden of "
              + owner.name()
              + "; rename one of them");
    }
  }

  public Path goldenOf(String goldenName) {
    return goldenFolder.resolve(goldenName);
  }

  /** Unlike {@link #goldenOf}, this cannot fail on a name that the locale has garbled. */
  String describeGolden(String goldenName) {
    return goldenFolder + File.separator + goldenName.replace('/', File.separatorChar);
  }

  /**
   * Returns whether a case has no golden because the suite was recorded by release 1.0.0, which
   * passed over files like it. Such a suite goes on passing until it is next updated.
   */
  boolean predatesFormatOf(Case each) {
    return !GoldenNames.isOfFirstRelease(each.input())
        && Files.isDirectory(scenes)
        && Files.notExists(goldenOf(each.goldenName()))
        && isOfFirstRelease();
  }

  private synchronized boolean isOfFirstRelease() {
    if (ofFirstRelease == null) {
      int newest = 0;
      for (Path golden : FileTree.list(goldenFolder, Suite::mayBeGolden).values()) {
        newest = Math.max(newest, GoldenOrigin.of(golden).pixelRevision());
      }
      ofFirstRelease = newest == 1;
    }
    return ofFirstRelease;
  }

  /** Says that some goldens are of scenes outside this suite, or may be. */
  String strangers(int count, String example) {
    String which =
        count == 1
            ? example + " was left alone, since its scene"
            : count + " goldens, such as " + example + ", were left alone, since their scenes";
    String doubt =
        root.ownsGoldens() ? "" : ". No golden is of a scene there, so check both folders";
    return goldenFolder + ": " + which + " may be outside " + scenes + doubt;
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
    files
        .keySet()
        .removeIf(name -> !name.startsWith(root.prefix()) || !filter.keeps(name, cases.keySet()));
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
  static boolean mayBeGolden(Path file) {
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
        owned.add(FileTree.canonical(goldenOf(each.goldenName())));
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
