package dev.rasterizer.cli;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.tool.golden.Explanation;
import dev.rasterizer.tool.golden.Finding;
import dev.rasterizer.tool.golden.Inspection;
import dev.rasterizer.tool.golden.Listener;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.report.Reporter;
import dev.rasterizer.tool.report.ResultsJson;
import dev.rasterizer.tool.report.Run;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Shows a run of comparisons as it goes, and writes its report if one was asked for. */
final class RunPrinter implements Listener {
  private final PrintWriter out;
  private final Progress progress;
  private final Reporter report;
  private final boolean json;
  private int expected;
  private int finished;

  /** With {@code json}, standard output gets results.json and nothing else. */
  RunPrinter(CommandSpec spec, @Nullable Path reportFolder, boolean json) {
    out = spec.commandLine().getOut();
    progress = new Progress(spec.commandLine().getErr());
    report = new Reporter(reportFolder);
    this.json = json;
  }

  @Override
  public void expect(int checks) {
    report.expect(checks);
    expected += checks;
  }

  @Override
  public void inspected(String name, Inspection inspection, Workers workers) {
    report.inspected(name, inspection, workers);
  }

  /** A picture that is exactly as it was gets no line, so that the others stand out. */
  @Override
  public void finished(Result result) {
    Finding finding = result.finding();
    if (result.outcome() == Outcome.ERROR) {
      progress.clear().println("error: " + Texts.printable(String.join("; ", finding.reasons())));
    }
    boolean quiet =
        finding.isIdentical() && finding.notes().isEmpty() && !result.failedOnWarnings();
    if (!json && !quiet) {
      progress.clear();
      out.println(describe(result));
    }
    if (expected > 0) {
      progress.start(finished++, expected, result.name());
    }
  }

  /** Prints a message above the progress line. */
  void tell(String message) {
    progress.clear().println(Texts.printable(message));
  }

  /** Writes the report, prints the summary and returns the exit status. */
  int end(Run run) {
    report.finish(run);
    progress.clear();
    out.println(json ? ResultsJson.of(run) : run.summary());
    report.page().ifPresent(page -> tellPages(page, report.otherPages()));
    return run.exitCode();
  }

  /** Says where a report is, and that it does not speak for the other runs in its folder. */
  void tellPages(Path page, List<Path> otherPages) {
    tell("report: " + page);
    if (otherPages.size() == 1) {
      tell("another run's report is kept apart: " + otherPages.get(0));
    } else if (!otherPages.isEmpty()) {
      Path folder = otherPages.get(0).resolveSibling("").resolveSibling("");
      tell(otherPages.size() + " other runs' reports are kept apart in " + folder);
    }
  }

  private static String describe(Result result) {
    String heading = result.label() + ": " + Texts.printable(result.name());
    if (result.outcome() == Outcome.ERROR) {
      return heading;
    }
    String file = Texts.printable(result.golden());
    String last =
        switch (result.status()) {
          case WRITTEN -> "wrote " + file;
          case DELETED -> "deleted " + file;
          default -> result.outcome() == Outcome.MISSING ? "there is no " + file : "";
        };
    return heading
        + Explanation.indented(result.finding())
        + (last.isEmpty() ? "" : System.lineSeparator() + "  " + last);
  }
}
