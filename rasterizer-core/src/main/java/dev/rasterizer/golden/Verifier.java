package dev.rasterizer.golden;

import dev.rasterizer.compare.Criteria;
import dev.rasterizer.error.InputException;
import dev.rasterizer.format.png.PngWriter;
import dev.rasterizer.format.scene.LoadedScene;
import dev.rasterizer.format.scene.SceneFiles;
import dev.rasterizer.image.Image;
import dev.rasterizer.io.Sources;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.pipeline.Frame;
import dev.rasterizer.pipeline.Pipeline;
import dev.rasterizer.scene.SceneSpec;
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
  private final Pipeline pipeline = new Pipeline(Workers.SERIAL);

  /**
   * What to do with each scene.
   *
   * @param overrides changes a scene before it is drawn
   * @param criteria hold wherever a scene does not set its own
   * @param update whether to write the goldens that fail or are missing
   * @param prune whether to delete orphaned goldens, which a partial run never does
   */
  public record Settings(
      UnaryOperator<SceneSpec> overrides, Criteria criteria, boolean update, boolean prune) {}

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
  public List<Result> run(Selection selection, int threads) {
    List<SceneCheck> checks = new ArrayList<>();
    for (Suite.Case each : selection.shard().partOf(suite.cases(selection.filter()))) {
      checks.add(new SceneCheck(each));
    }
    List<Result> results = Batch.run(checks, threads, listener);
    if (results.isEmpty() && selection.shard().count() == 1) {
      throw suite.nothingFound();
    }
    // Only one shard lists the orphans, so that a merged report has each of them once.
    if (selection.shard().index() == 1) {
      Orphans orphans = new Orphans(suite, sources, listener);
      results.addAll(
          Batch.run(orphans.checks(selection, settings.prune(), results), threads, listener));
    }
    return results;
  }

  private final class SceneCheck implements Batch.Check {
    private final Suite.Case subject;

    SceneCheck(Suite.Case subject) {
      this.subject = subject;
    }

    @Override
    public @Nullable Result run(Workers workers) {
      Path path = suite.goldenOf(subject);
      LoadedScene loaded = load(path, workers);
      if (loaded == null) {
        return null;
      }
      Criteria criteria =
          CriteriaReader.read(loaded.verify(), subject.input(), sources).or(settings.criteria());
      SceneSpec scene = settings.overrides().apply(loaded.scene());
      Frame frame = pipeline.on(workers).frame(scene);
      Image actual = frame.render();
      GoldenFile golden = new GoldenFile(path, settings.update());
      Inspection inspection = golden.inspect(actual, criteria, workers).withObjects(scene, frame);
      Finding finding = inspection.finding();
      if (!finding.isIdentical()) {
        listener.inspected(subject.name(), inspection, workers);
      }
      Status status = finding.passed() ? Status.OK : Status.FAILED;
      if (status == Status.FAILED && settings.update()) {
        checkReplaceable(path);
        PngWriter.write(actual, path, workers);
        status = Status.WRITTEN;
      }
      return new Result(subject.name(), suite.describeGoldenOf(subject), finding, status, 0);
    }

    /** Returns null for a file of another kind. One that has a golden was once an input. */
    private @Nullable LoadedScene load(Path golden, Workers workers) {
      if (!settings.update() && suite.predatesFormatOf(subject)) {
        sources.warn(
            subject.input()
                + ": skipped, since the goldens are from a release that did not read this format;"
                + " --update records it");
        return null;
      }
      try {
        return SceneFiles.load(subject.input(), sources, workers);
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
