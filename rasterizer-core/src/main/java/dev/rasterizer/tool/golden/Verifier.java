package dev.rasterizer.tool.golden;

import dev.rasterizer.Animation;
import dev.rasterizer.Scene;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.series.Series;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Renders a suite's scenes and checks them against their goldens. */
public final class Verifier {
  private final Suite suite;
  private final Settings settings;
  private final Sources sources;
  private final Listener listener;

  /** Loads an input. Several threads call it at once. */
  public interface Opener {
    Animation open(Path input, Sources sources, Workers workers);
  }

  /**
   * What is compared, wherever a scene does not say.
   *
   * @param depth whether each picture's depths have a golden too
   * @param strict whether a warning fails its scene
   */
  public record Checks(Criteria criteria, boolean depth, boolean strict) {}

  /**
   * What to draw of each input.
   *
   * @param change is made to a scene before it is drawn
   * @param ownViews whether the views that a scene lists count, when the series chooses none
   */
  public record Settings(
      Opener opener, UnaryOperator<Scene> change, Series series, boolean ownViews, Checks checks) {}

  /**
   * What a run covers, and what it may do to the goldens.
   *
   * @param update whether to write those that fail or are missing
   * @param prune whether to delete orphans, which a filtered or sharded run never does
   */
  public record Scope(Selection selection, boolean update, boolean prune) {}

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
  public List<Result> run(Scope scope, int threads) {
    Selection selection = scope.selection();
    List<InputCheck> checks = new ArrayList<>();
    for (Suite.Case each : selection.shard().partOf(suite.cases(selection.filter()))) {
      checks.add(new InputCheck(suite, each, settings, scope, sources, listener));
    }
    List<Result> results = CheckRunner.run(checks, threads, listener);
    if (results.isEmpty() && selection.shard().count() == 1) {
      throw suite.nothingFound();
    }
    // Only one shard lists the orphans, so that a merged report has each of them once.
    if (selection.shard().index() == 1) {
      Set<String> settled = new HashSet<>();
      for (InputCheck check : checks) {
        if (check.isSettled()) {
          settled.add(check.inputName());
        }
      }
      Orphans orphans = new Orphans(suite, sources, listener);
      results.addAll(CheckRunner.run(orphans.checks(scope, settled), threads, listener));
    }
    return results;
  }
}
