package dev.rasterizer;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.model.image.PixelRevision;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.golden.NameFilter;
import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.golden.Selection;
import dev.rasterizer.tool.golden.Shard;
import dev.rasterizer.tool.golden.Suite;
import dev.rasterizer.tool.golden.Verifier;
import dev.rasterizer.tool.report.Reporter;
import dev.rasterizer.tool.report.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A folder of scenes and models with a folder of golden images, checked as the {@code verify}
 * command checks them. Each {@code with} method returns a new suite.
 *
 * <pre>{@code
 * SuiteResult result = GoldenSuite.of(Path.of("scenes"), Path.of("goldens")).verify();
 * }</pre>
 */
public final class GoldenSuite {
  private final Path scenes;
  private final Path goldens;
  private final Verifier.Settings settings;
  private final Selection selection;
  private final @Nullable Path report;

  private GoldenSuite(
      Path scenes,
      Path goldens,
      Verifier.Settings settings,
      Selection selection,
      @Nullable Path report) {
    this.scenes = scenes;
    this.goldens = goldens;
    this.settings = settings;
    this.selection = selection;
    this.report = report;
  }

  /**
   * Returns a suite that is compared exactly, but for the scenes' own {@code verify} blocks.
   *
   * @param scenes a folder, or one scene or model
   * @param goldens the folder in which {@code a/b.json} has {@code a/b.png}
   */
  public static GoldenSuite of(Path scenes, Path goldens) {
    return new GoldenSuite(
        requireNonNull(scenes),
        requireNonNull(goldens),
        new Verifier.Settings(Loader.create(), scene -> scene, Criteria.EXACT),
        Selection.ALL,
        null);
  }

  /** Returns this suite with its files read by a loader, on as many threads as that has. */
  public GoldenSuite withLoader(Loader loader) {
    return with(requireNonNull(loader), settings.change(), settings.criteria());
  }

  /**
   * Returns this suite with a change, such as another size, made to each scene before it is drawn.
   * Several threads may call it at once.
   */
  public GoldenSuite withChange(UnaryOperator<Scene> change) {
    return with(settings.loader(), requireNonNull(change), settings.criteria());
  }

  /** Returns this suite with a tolerance, which holds wherever a scene does not set its own. */
  public GoldenSuite withTolerance(Tolerance tolerance) {
    return with(settings.loader(), settings.change(), tolerance.criteria());
  }

  /**
   * Returns this suite with only some inputs, chosen by patterns as {@code --filter} and {@code
   * --exclude} choose them.
   *
   * @param included an input's path must contain one of these, unless there are none
   * @param excluded it must contain none of these
   */
  public GoldenSuite withFilter(List<String> included, List<String> excluded) {
    Selection filtered = new Selection(new NameFilter(included, excluded), selection.shard());
    return new GoldenSuite(scenes, goldens, settings, filtered, report);
  }

  /** Returns one of {@code count} parts of this suite, counted from 1. */
  public GoldenSuite withShard(int index, int count) {
    Selection part = new Selection(selection.filter(), new Shard(index, count));
    return new GoldenSuite(scenes, goldens, settings, part, report);
  }

  /** Returns this suite with a folder for index.html, results.json and junit.xml. */
  public GoldenSuite withReport(Path folder) {
    return new GoldenSuite(scenes, goldens, settings, selection, requireNonNull(folder));
  }

  /**
   * Draws each input and compares it with its golden. One that is broken fails, and does not stop
   * the others.
   *
   * @throws dev.rasterizer.error.InputException if there is no input
   */
  public SuiteResult verify() {
    return run(false);
  }

  /** Does the same, and writes the goldens that fail or are missing. It deletes none. */
  public SuiteResult update() {
    return run(true);
  }

  private SuiteResult run(boolean update) {
    Suite suite = new Suite(scenes, goldens);
    List<String> warnings = new ArrayList<>();
    Loader loader = settings.loader();
    Reporter reporter = new Reporter(report);
    Verifier verifier = new Verifier(suite, settings, loader.sources(warnings), reporter);
    List<Result> results =
        verifier.run(selection, new Verifier.Upkeep(update, false), loader.threads());
    Run run = new Run(PixelRevision.CURRENT, selection.shard(), null, Map.of(), results);
    reporter.finish(run);
    return new SuiteResult(run, Loader.sorted(warnings));
  }

  private GoldenSuite with(Loader loader, UnaryOperator<Scene> change, Criteria criteria) {
    return new GoldenSuite(
        scenes, goldens, new Verifier.Settings(loader, change, criteria), selection, report);
  }
}
