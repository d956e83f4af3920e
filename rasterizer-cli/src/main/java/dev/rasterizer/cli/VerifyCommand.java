package dev.rasterizer.cli;

import dev.rasterizer.Loader;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.tool.golden.NameFilter;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.golden.Selection;
import dev.rasterizer.tool.golden.Shard;
import dev.rasterizer.tool.golden.Status;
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
      description = "A folder of scenes and models, or one such file.")
  private Path scenes;

  @Option(
      names = "--golden",
      required = true,
      paramLabel = "DIR",
      description = "The folder of goldens: SCENES/a/b.json has DIR/a/b.png.")
  private Path golden;

  @Option(names = "--update", description = "Write the goldens that fail or are missing.")
  private boolean update;

  @Option(names = "--prune", description = "Delete the goldens that no scene owns.")
  private boolean prune;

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
      description = "Write index.html, results.json and junit.xml here.")
  private @Nullable Path report;

  @Option(names = "--json", description = "Print the results as JSON.")
  private boolean json;

  @Mixin private ToleranceOptions tolerance = new ToleranceOptions();
  @Mixin private ImageOptions image = new ImageOptions();
  @Mixin private RunOptions run = new RunOptions();

  @Override
  public Integer call() {
    image.check();
    Selection selection = selection();
    int threads = run.workers().count();
    Suite suite = new Suite(scenes, golden);
    RunPrinter printer = new RunPrinter(spec, report, json);
    Sources sources = run.sources(warning -> printer.tell("warning: " + warning));
    Verifier.Settings settings =
        new Verifier.Settings(
            Loader.create(),
            scene -> image.apply(scene.toBuilder()).build(),
            tolerance.criteria(sources));
    List<Result> results =
        new Verifier(suite, settings, sources, printer)
            .run(selection, new Verifier.Upkeep(update, prune), threads);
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
    boolean orphans =
        whole.count(result -> result.outcome() == Outcome.ORPHANED && result.status() == Status.OK)
            > 0;
    if (orphans && prune) {
      printer.tell(
          "Some orphans were kept: they are behind a link, or a broken scene may use them.");
    } else if (orphans && !selection.isPartial()) {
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
      } else {
        option.originalStringValues().forEach(value -> words.add(name + "=" + value));
      }
    }
    words.add("--update");
    return words;
  }
}
