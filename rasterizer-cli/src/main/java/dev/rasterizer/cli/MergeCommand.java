package dev.rasterizer.cli;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.report.Merger;
import dev.rasterizer.tool.report.ReportFolder;
import dev.rasterizer.tool.report.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "merge",
    description = "Join the reports of shards, and exit as one whole run would have.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class MergeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "REPORT",
      description = "A report's folder, or a folder of such folders.")
  private List<Path> reports;

  @Option(
      names = {"-o", "--report"},
      required = true,
      paramLabel = "DIR",
      description = "Where the merged report goes.")
  private Path output;

  @Override
  public Integer call() {
    ReportFolder folder = ReportFolder.create(output);
    RunPrinter printer = new RunPrinter(spec, null, false);
    Sources sources = Sources.of(null, warning -> printer.tell("warning: " + warning));
    Run run = Merger.merge(reports, folder, sources);
    for (Result result : run.results()) {
      result.finding().warnings().forEach(sources::warn);
      printer.finished(result);
    }
    int status = printer.end(run);
    printer.tellPages(folder.page(), folder.otherPages());
    return status;
  }
}
