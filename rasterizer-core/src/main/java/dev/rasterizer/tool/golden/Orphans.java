package dev.rasterizer.tool.golden;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Causes;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds, and on request deletes, the goldens that no scene owns. */
final class Orphans {
  private final Suite suite;
  private final Sources sources;
  private final Listener listener;

  Orphans(Suite suite, Sources sources, Listener listener) {
    this.suite = suite;
    this.sources = sources;
    this.listener = listener;
  }

  /**
   * Returns a check for each orphan. A picture that a scene has read, such as a mask, is not one.
   *
   * @param settledInputs the inputs whose goldens have all just passed or been written
   */
  List<CheckRunner.Check> checks(Verifier.Scope scope, Set<String> settledInputs) {
    Selection selection = scope.selection();
    Map<String, Path> unclaimed = suite.unclaimed(selection.filter());
    if (unclaimed.isEmpty()) {
      return List.of();
    }
    Set<Path> inUse = new HashSet<>();
    for (Path file : sources.filesRead()) {
      inUse.add(FileTree.canonical(file));
    }
    unclaimed.values().removeIf(file -> inUse.contains(FileTree.canonical(file)));
    // Among the scenes, or with some of them unread, any other picture may well be a texture.
    boolean onlyRendered = selection.isPartial() || suite.goldensLieAmongScenes();
    boolean prune = scope.prune() && !selection.isPartial();
    Ownership ownership = new Ownership(suite, settledInputs);
    List<CheckRunner.Check> checks = new ArrayList<>();
    List<String> strangers = new ArrayList<>();
    unclaimed.forEach(
        (name, file) -> {
          if (onlyRendered && !GoldenOrigin.of(file).isRendered()) {
            return;
          }
          switch (ownership.of(name, file)) {
            case VIEW -> {}
            case OF_ANOTHER_SUITE -> strangers.add(name);
            case NOT_RENDERED -> checks.add(kept(name, file, "this renderer did not draw it"));
            case ONLY_GOLDEN ->
                checks.add(
                    kept(
                        name,
                        file,
                        "its scene is still here, and has no other golden that passes"));
            case ORPHAN ->
                checks.add(
                    suite.holdsGolden(file)
                        ? new Orphan(name, file, prune, null)
                        : kept(name, file, "it lies behind a link"));
          }
        });
    if (!strangers.isEmpty()) {
      sources.warn(suite.strangers(strangers.size(), strangers.get(0)));
    }
    return checks;
  }

  private Orphan kept(String name, Path file, String reason) {
    return new Orphan(name, file, false, "--prune keeps it, since " + reason);
  }

  private final class Orphan implements CheckRunner.Check {
    private final String name;
    private final Path file;
    private final boolean delete;
    private final @Nullable String whyKept;

    Orphan(String name, Path file, boolean delete, @Nullable String whyKept) {
      this.name = name;
      this.file = file;
      this.delete = delete;
      this.whyKept = whyKept;
    }

    @Override
    public List<Result> run(Workers workers) {
      Inspection inspection = Inspection.orphaned(picture());
      listener.inspected(name, inspection, workers);
      Finding finding = inspection.finding();
      Path depths = suite.goldenOf(GoldenNames.depthOf(name));
      if (delete && delete(depths)) {
        finding = finding.withNote("deleted " + depths);
      }
      Status status = delete && delete(file) ? Status.DELETED : Status.OK;
      return List.of(
          new Result(
              name,
              file.toString(),
              whyKept == null ? finding : finding.withNote(whyKept),
              status,
              0));
    }

    private static boolean delete(Path golden) {
      try {
        return Files.deleteIfExists(golden);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot delete " + golden + ": " + Causes.of(e), e);
      }
    }

    /** An orphan that cannot be decoded is an orphan all the same. */
    private @Nullable Image picture() {
      try {
        return new StoredPicture(file).decode();
      } catch (InputException e) {
        return null;
      }
    }

    @Override
    public Result failedWith(Throwable thrown) {
      return Result.of(name, file.toString(), thrown);
    }
  }
}
