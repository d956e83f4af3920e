package dev.rasterizer.cli;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.compare.Difference;
import dev.rasterizer.tool.golden.Differ;
import dev.rasterizer.tool.golden.Explanation;
import dev.rasterizer.tool.golden.FileTree;
import dev.rasterizer.tool.golden.Finding;
import dev.rasterizer.tool.golden.Inspection;
import dev.rasterizer.tool.golden.Listener;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.golden.Status;
import dev.rasterizer.tool.report.ReportFolder;
import dev.rasterizer.tool.report.ResultsJson;
import dev.rasterizer.tool.report.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "diff",
    description = "Compare two pictures or .npy arrays, or two folders of them.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class DiffCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "A", description = "The expected file, or a folder.")
  private Path first;

  @Parameters(index = "1", paramLabel = "B", description = "The actual file, or a folder.")
  private Path second;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write a diff picture; for folders, a folder that gets one for each change.")
  private @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write index.html, summary.md, results.json and junit.xml here.")
  private @Nullable Path report;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: one per processor).")
  private @Nullable Integer threads;

  @Mixin private ToleranceOptions tolerance = new ToleranceOptions();

  @Override
  public Integer call() {
    Workers workers = RunOptions.workers(spec, threads);
    for (Path input : List.of(first, second)) {
      if (!Files.exists(input)) {
        throw new InputException(input.toString(), "no such file or folder");
      }
      checkOutside("-o", output, input);
      checkOutside("--report", report, input);
    }
    boolean folders = Files.isDirectory(first);
    Usage.require(
        spec,
        folders == Files.isDirectory(second),
        "give two files or two folders, not one of each");
    Criteria criteria = tolerance.criteria(Sources.of(null, spec.commandLine().getErr()::println));
    return folders ? compareFolders(criteria, workers) : compareFiles(criteria, workers);
  }

  private void checkOutside(String option, @Nullable Path written, Path input) {
    if (written != null && FileTree.canonical(written).startsWith(FileTree.canonical(input))) {
      throw new ParameterException(
          spec.commandLine(), option + " must not write over or into " + input);
    }
  }

  private int compareFiles(Criteria criteria, Workers workers) {
    Usage.require(
        spec,
        output == null
            || FileTree.hasEnding(output, ".png")
            || !(Differ.isPicture(output) || Differ.isArray(output)),
        "a diff picture is a PNG, so -o must not name another format");
    refuseIdleOptions(criteria);
    Inspection inspection = Differ.inspect(first, second, criteria, workers);
    ReportFolder folder = report == null ? null : ReportFolder.create(report);
    Finding finding = inspection.finding();
    Status status = finding.passed() ? Status.OK : Status.FAILED;
    if (output != null && !writeDiff(inspection, output, workers)) {
      spec.commandLine()
          .getErr()
          .println(
              "warning: no diff picture was written, since the "
                  + (finding.outcome() == Outcome.SIZE_CHANGED ? "sizes" : "shapes or dtypes")
                  + " differ");
    }
    if (folder != null) {
      Result result = new Result(second.toString(), first.toString(), finding, status, 0);
      folder.addPictures(result.name(), inspection, workers);
      folder.finish(Run.of(List.of(result)));
    }
    String verdict = finding.isIdentical() ? "identical" : finding.outcome().label();
    spec.commandLine()
        .getOut()
        .println(json ? ResultsJson.of(finding) : verdict + Explanation.indented(finding));
    return status.exitCode();
  }

  /** Folders may hold both kinds, so there a finding's notes say what was not applied. */
  private void refuseIdleOptions(Criteria criteria) {
    if (Differ.isArray(first) && Differ.isArray(second)) {
      tolerance.refuse(
          criteria.keysOnlyForPictures(),
          "is for pictures; arrays take --tolerance-absolute and --tolerance-relative");
    } else if (Differ.isPicture(first) && Differ.isPicture(second)) {
      tolerance.refuse(
          criteria.keysOnlyForArrays(), "is for .npy arrays; pictures take --tolerance-levels");
    }
  }

  private int compareFolders(Criteria criteria, Workers workers) {
    RunPrinter printer = new RunPrinter(spec, report, json);
    Listener listener = output == null ? printer : new DiffWriter(output, printer);
    return printer.end(
        Run.of(new Differ(criteria, listener).compareFolders(first, second, workers.count())));
  }

  private static boolean writeDiff(Inspection inspection, Path file, Workers workers) {
    Difference difference = inspection.difference();
    if (difference != null) {
      PngWriter.write(difference.picture(workers), file, Map.of(), workers);
    }
    return difference != null;
  }

  /**
   * Writes NAME.diff.png for each pair that changed. Keeping NAME's ending keeps a.png from a.jpg.
   */
  private record DiffWriter(Path folder, Listener next) implements Listener {
    @Override
    public void expect(int checks) {
      next.expect(checks);
    }

    @Override
    public void inspected(String name, Inspection inspection, Workers workers) {
      writeDiff(inspection, folder.resolve(name + ".diff.png"), workers);
      next.inspected(name, inspection, workers);
    }

    @Override
    public void finished(Result result) {
      next.finished(result);
    }
  }
}
