package dev.rasterizer.cli;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.tool.golden.NameFilter;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.golden.Selection;
import dev.rasterizer.tool.golden.Shard;
import dev.rasterizer.tool.golden.Suite;
import dev.rasterizer.tool.golden.Verifier;
import dev.rasterizer.tool.report.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description = "Render scenes and models, and compare them with their golden images.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class VerifyCommand implements Callable<Integer> {
  /** The options that decide neither which pixels are drawn nor whether they pass. */
  private static final Set<String> LEFT_OUT_OF_ACCEPT =
      Set.of(
          "--update",
          "--prune",
          "--filter",
          "--exclude",
          "--shard",
          "--report",
          "--json",
          "--threads");

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SCENES",
      description = "A folder of scenes and models, or one such file; it may be a part of a suite.")
  private Path scenes;

  @Option(
      names = "--golden",
      required = true,
      paramLabel = "DIR",
      description = "The folder of goldens: SCENES/a/b.json has DIR/a/b.png.")
  private Path golden;

  @Option(names = "--update", description = "Write the goldens that fail or are missing.")
  private boolean update;

  @Option(names = "--prune", description = "Delete the goldens whose scenes are gone.")
  private boolean prune;

  @Option(
      names = "--strict",
      description = "Fail a scene that gives a warning, such as of a missing texture.")
  private boolean strict;

  @Option(
      names = "--depth",
      description = "Also check each picture's depths, against NAME-depth.npy.")
  private boolean depth;

  @Option(
      names = "--filter",
      paramLabel = "PATTERN",
      description = "Only paths that contain this; * and ? are wildcards. May be repeated.")
  private List<String> includes = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "PATTERN",
      description = "Leave out paths that contain this. May be repeated.")
  private List<String> excludes = new ArrayList<>();

  @Option(names = "--shard", paramLabel = "I/N", description = "Only the I-th of N parts, from 1.")
  private @Nullable String shard;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write index.html, results.json, junit.xml and summary.md here.")
  private @Nullable Path report;

  @Option(names = "--json", description = "Print the results as JSON.")
  private boolean json;

  @Mixin private ToleranceOptions tolerance = new ToleranceOptions();
  @Mixin private SceneOptions options = new SceneOptions();
  @Mixin private SeriesOptions series = new SeriesOptions();

  @Override
  public Integer call() {
    options.check();
    series.check(options.view());
    Selection selection = selection();
    int threads = options.workers().count();
    Suite suite = new Suite(scenes, golden);
    RunPrinter printer = new RunPrinter(spec, report, json);
    suite
        .wholeSuite()
        .ifPresent(folder -> printer.tell("Checking a part of the suite in " + folder + "."));
    Sources sources = options.run().sources(warning -> printer.tell("warning: " + warning));
    Verifier.Settings settings =
        new Verifier.Settings(
            options::open,
            scene -> scene,
            series.series(options.view()),
            !options.view().choosesDirection(),
            new Verifier.Checks(tolerance.criteria(sources), depth, strict));
    List<Result> results =
        new Verifier(suite, settings, sources, printer)
            .run(new Verifier.Scope(selection, update, prune), threads);
    Run whole = Run.of(results, selection, updateCommand());
    int status = printer.end(whole);
    advise(whole, selection, printer);
    return status;
  }

  private Selection selection() {
    NameFilter filter = new NameFilter(includes, excludes);
    Usage.require(
        spec,
        !prune || (filter.keepsAll() && shard == null),
        "--prune needs a whole run, so it cannot go with --filter, --exclude or --shard");
    try {
      return new Selection(filter, shard == null ? Shard.WHOLE : Shard.parse(shard));
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), "--shard: " + e.getMessage(), e);
    }
  }

  private void advise(Run whole, Selection selection, RunPrinter printer) {
    if (!whole.acceptOne().isEmpty()) {
      printer.tell(
          (report == null ? "Add --report DIR to see the changes, or" : "Add")
              + " --update to accept them.");
    }
    // An orphan that would be kept has a note that says why.
    int orphans =
        whole.count(
            result -> result.outcome() == Outcome.ORPHANED && result.finding().notes().isEmpty());
    if (orphans > 0 && !prune && !selection.isPartial()) {
      printer.tell("Add --prune to delete the orphans.");
    }
  }

  /** Returns this command as it was given, but updating every golden. */
  private List<String> updateCommand() {
    List<String> words = new ArrayList<>(List.of("rasterizer", "verify", scenes.toString()));
    for (OptionSpec option : spec.options()) {
      String name = option.longestName();
      if (LEFT_OUT_OF_ACCEPT.contains(name)
          || !spec.commandLine().getParseResult().hasMatchedOption(option)) {
        continue;
      }
      if (option.negatable()) {
        words.add(Boolean.TRUE.equals(option.getValue()) ? name : "--no-" + name.substring(2));
      } else if (option.typeInfo().isBoolean()) {
        words.add(name + (Boolean.TRUE.equals(option.getValue()) ? "" : "=false"));
      } else {
        option.originalStringValues().forEach(value -> words.add(name + "=" + value));
      }
    }
    words.add("--update");
    return words;
  }
}
