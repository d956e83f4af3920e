package dev.rasterizer.tool.golden;

import dev.rasterizer.Loader;
import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.tool.access.Internals;
import dev.rasterizer.tool.compare.Criteria;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Renders a suite's scenes and checks them against their goldens. */
public final class Verifier {
  private final Suite suite;
  private final Settings settings;
  private final Sources sources;
  private final Listener listener;

  /**
   * What to do with each scene.
   *
   * @param change is made to a scene before it is drawn
   * @param criteria hold wherever a scene does not set its own
   */
  public record Settings(Loader loader, UnaryOperator<Scene> change, Criteria criteria) {}

  /**
   * What a run may do to the goldens.
   *
   * @param update whether to write those that fail or are missing
   * @param prune whether to delete orphans, which a partial run never does
   */
  public record Upkeep(boolean update, boolean prune) {}

  public Verifier(Suite suite, Settings settings, Sources sources, Listener listener) {
    this.suite = suite;
    this.settings = settings;
    this.sources = sources;
    this.listener = listener;
  }

  /**
   * Returns the results of the selected scenes, then those of the orphans.
   *
   * @throws InputException if there is no scene to verify; an empty shard is not an error
   */
  public List<Result> run(Selection selection, Upkeep upkeep, int threads) {
    List<SceneCheck> checks = new ArrayList<>();
    for (Suite.Case each : selection.shard().partOf(suite.cases(selection.filter()))) {
      checks.add(new SceneCheck(each, upkeep.update()));
    }
    List<Result> results = CheckRunner.run(checks, threads, listener);
    if (results.isEmpty() && selection.shard().count() == 1) {
      throw suite.nothingFound();
    }
    // Only one shard lists the orphans, so that a merged report has each of them once.
    if (selection.shard().index() == 1) {
      Orphans orphans = new Orphans(suite, sources, listener);
      results.addAll(
          CheckRunner.run(orphans.checks(selection, upkeep.prune(), results), threads, listener));
    }
    return results;
  }

  private final class SceneCheck implements CheckRunner.Check {
    private final Suite.Case subject;
    private final boolean update;

    SceneCheck(Suite.Case subject, boolean update) {
      this.update = update;
      this.subject = subject;
    }

    @Override
    public @Nullable Result run(Workers workers) {
      Path path = suite.goldenOf(subject);
      Scene loaded = load(path, workers);
      if (loaded == null) {
        return null;
      }
      Internals internals = Internals.get();
      Criteria criteria =
          CriteriaReader.read(internals.verifyBlock(loaded), subject.input(), sources)
              .or(settings.criteria());
      Scene scene = settings.change().apply(loaded);
      // Inputs share no meshes, so one renderer for all would only keep finished ones in memory.
      Renderer renderer = internals.rendererOn(workers);
      Image actual = internals.image(renderer.render(scene));
      GoldenFile golden = new GoldenFile(path, update);
      Inspection inspection =
          golden.inspect(actual, criteria, workers).withObjects(scene, renderer);
      Finding finding = inspection.finding();
      if (!finding.isIdentical()) {
        listener.inspected(subject.name(), inspection, workers);
      }
      Status status = finding.passed() ? Status.OK : Status.FAILED;
      if (status == Status.FAILED && update) {
        checkReplaceable(path);
        PngWriter.write(actual, path, workers);
        status = Status.WRITTEN;
      }
      return new Result(subject.name(), suite.describeGoldenOf(subject), finding, status, 0);
    }

    /** Returns null for a file of another kind. One that has a golden was once an input. */
    private @Nullable Scene load(Path golden, Workers workers) {
      if (!update && suite.predatesFormatOf(subject)) {
        sources.warn(
            subject.input()
                + ": skipped, since the goldens are from a release that did not read this format;"
                + " --update records it");
        return null;
      }
      try {
        return Internals.get().reading(settings.loader(), sources, workers).scene(subject.input());
      } catch (InputException e) {
        if (Files.exists(golden) || !Bystanders.skip(subject.input(), e, sources)) {
          throw e;
        }
        return null;
      }
    }

    private void checkReplaceable(Path golden) {
      if (Files.exists(golden)
          && suite.goldensLieAmongScenes()
          && !StoredPicture.isRendered(golden)) {
        throw new InputException(
            golden.toString(),
            "not replaced: it lies among the scenes and was not drawn by this renderer, so it may be a texture; keep goldens in a folder of their own");
      }
    }

    @Override
    public Result failedWith(Throwable thrown) {
      return Result.of(subject.name(), suite.describeGoldenOf(subject), thrown);
    }
  }
}
