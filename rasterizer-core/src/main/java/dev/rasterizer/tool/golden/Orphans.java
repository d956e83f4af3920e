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
   * Where some scenes have not been read, only this renderer's own pictures are sure to be goldens.
   */
  List<CheckRunner.Check> checks(Selection selection, boolean prune, List<Result> sceneResults) {
    Map<String, Path> unclaimed = suite.unclaimed(selection.filter());
    if (unclaimed.isEmpty()) {
      return List.of();
    }
    Set<Path> inUse = new HashSet<>();
    for (Path file : sources.filesRead()) {
      inUse.add(FileTree.canonical(file));
    }
    boolean onlyRendered = selection.isPartial() || suite.goldensLieAmongScenes();
    boolean allRead = sceneResults.stream().noneMatch(result -> result.outcome() == Outcome.ERROR);
    List<CheckRunner.Check> checks = new ArrayList<>();
    unclaimed.forEach(
        (name, file) -> {
          if (!inUse.contains(FileTree.canonical(file))
              && (!onlyRendered || StoredPicture.isRendered(file))) {
            boolean delete =
                prune
                    && !selection.isPartial()
                    && suite.holdsGolden(file)
                    && (allRead || StoredPicture.isRendered(file));
            checks.add(new Orphan(name, file, delete));
          }
        });
    return checks;
  }

  private final class Orphan implements CheckRunner.Check {
    private final String name;
    private final Path file;
    private final boolean delete;

    Orphan(String name, Path file, boolean delete) {
      this.name = name;
      this.file = file;
      this.delete = delete;
    }

    @Override
    public Result run(Workers workers) {
      Inspection inspection = Inspection.orphaned(picture());
      listener.inspected(name, inspection, workers);
      if (delete) {
        try {
          Files.deleteIfExists(file);
        } catch (IOException e) {
          throw new UncheckedIOException("cannot delete " + file + ": " + Causes.of(e), e);
        }
      }
      return new Result(
          name, file.toString(), inspection.finding(), delete ? Status.DELETED : Status.OK, 0);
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
