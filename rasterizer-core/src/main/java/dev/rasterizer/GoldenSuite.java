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
import dev.rasterizer.tool.series.Series;
import dev.rasterizer.tool.series.Viewpoint;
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
  private final Drawing drawing;
  private final Verifier.Checks checks;
  private final Selection selection;
  private final @Nullable Path report;

  /** What is drawn of each input. */
  private record Drawing(Loader loader, UnaryOperator<Scene> change, List<String> views) {}

  private GoldenSuite(
      Path scenes,
      Path goldens,
      Drawing drawing,
      Verifier.Checks checks,
      Selection selection,
      @Nullable Path report) {
    this.scenes = scenes;
    this.goldens = goldens;
    this.drawing = drawing;
    this.checks = checks;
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
        new Drawing(Loader.create(), scene -> scene, List.of()),
        new Verifier.Checks(Criteria.EXACT, false, false),
        Selection.ALL,
        null);
  }

  /** Returns this suite with its files read by a loader, on as many threads as that has. */
  public GoldenSuite withLoader(Loader loader) {
    return with(new Drawing(requireNonNull(loader), drawing.change, drawing.views), checks);
  }

  /**
   * Returns this suite with a change, such as another size, made to each scene before it is drawn.
   * Several threads may call it at once.
   */
  public GoldenSuite withChange(UnaryOperator<Scene> change) {
    return with(new Drawing(drawing.loader, requireNonNull(change), drawing.views), checks);
  }

  /**
   * Returns this suite with a golden for each of some views, in place of any that a scene lists.
   *
   * @param views each the name of one of the scene's cameras; or "front", "back", "left", "right",
   *     "top", "bottom" or "iso"; or "all" for the first six of those
   */
  public GoldenSuite withViews(List<String> views) {
    return with(new Drawing(drawing.loader, drawing.change, List.copyOf(views)), checks);
  }

  /** Returns this suite with a golden for each picture's depths too. */
  public GoldenSuite withDepth() {
    return with(drawing, new Verifier.Checks(checks.criteria(), true, checks.strict()));
  }

  /** Returns this suite with each warning, such as of a missing texture, failing its scene. */
  public GoldenSuite withStrictWarnings() {
    return with(drawing, new Verifier.Checks(checks.criteria(), checks.depth(), true));
  }

  /** Returns this suite with a tolerance, which holds wherever a scene does not set its own. */
  public GoldenSuite withTolerance(Tolerance tolerance) {
    return with(
        drawing, new Verifier.Checks(tolerance.criteria(), checks.depth(), checks.strict()));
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
    return new GoldenSuite(scenes, goldens, drawing, checks, filtered, report);
  }

  /** Returns one of {@code count} parts of this suite, counted from 1. */
  public GoldenSuite withShard(int index, int count) {
    Selection part = new Selection(selection.filter(), new Shard(index, count));
    return new GoldenSuite(scenes, goldens, drawing, checks, part, report);
  }

  /** Returns this suite with a folder for index.html, summary.md, results.json and junit.xml. */
  public GoldenSuite withReport(Path folder) {
    return new GoldenSuite(scenes, goldens, drawing, checks, selection, requireNonNull(folder));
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
    Loader loader = drawing.loader;
    Verifier.Settings settings =
        new Verifier.Settings(
            (input, sources, workers) -> loader.reading(sources, workers).animation(input),
            drawing.change,
            Series.of((scene, file, sources) -> viewsOf(scene)),
            true,
            checks);
    Reporter reporter = new Reporter(report);
    Verifier verifier = new Verifier(suite, settings, loader.sources(warnings), reporter);
    List<Result> results =
        verifier.run(new Verifier.Scope(selection, update, false), loader.threads());
    Run run = new Run(PixelRevision.CURRENT, selection.shard(), null, Map.of(), results);
    reporter.finish(run);
    return new SuiteResult(run, Loader.sorted(warnings));
  }

  private List<Viewpoint> viewsOf(Scene scene) {
    return drawing.views.stream().flatMap(word -> Viewpoint.named(word, scene).stream()).toList();
  }

  private GoldenSuite with(Drawing otherDrawing, Verifier.Checks otherChecks) {
    return new GoldenSuite(scenes, goldens, otherDrawing, otherChecks, selection, report);
  }
}
