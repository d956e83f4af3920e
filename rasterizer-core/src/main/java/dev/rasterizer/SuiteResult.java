package dev.rasterizer;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.tool.golden.Explanation;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.golden.Status;
import dev.rasterizer.tool.report.ResultsJson;
import dev.rasterizer.tool.report.Run;
import java.util.List;
import java.util.function.Predicate;

/** How a run of a {@link GoldenSuite} ended. {@link #toString} says it in words. */
public final class SuiteResult {
  private final Run run;
  private final List<String> warnings;

  SuiteResult(Run run, List<String> warnings) {
    this.run = run;
    this.warnings = warnings;
  }

  /** Returns whether the {@code verify} command would have exited with 0. */
  public boolean passed() {
    return run.exitCode() == 0;
  }

  /**
   * Returns the paths, under the suite's folder, of the inputs that failed or are broken. That of a
   * view is followed by its name, as in {@code cow.obj#front}.
   */
  public List<String> failures() {
    return namesWhere(result -> result.status().exitCode() != 0);
  }

  /** Returns the paths of the inputs whose goldens were written. */
  public List<String> updated() {
    return namesWhere(result -> result.status() == Status.WRITTEN);
  }

  /** Returns the paths, under the goldens' folder, of the goldens that no input owns. */
  public List<String> orphans() {
    return namesWhere(result -> result.outcome() == Outcome.ORPHANED);
  }

  /** Returns the faults that did not stop a file from being read, such as a missing texture. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the text of the report's results.json, which has every figure. */
  public String toJson() {
    return ResultsJson.of(run);
  }

  private List<String> namesWhere(Predicate<Result> test) {
    return run.results().stream().filter(test).map(Result::name).toList();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(run.summary());
    for (Result result : run.results()) {
      if (result.status().exitCode() != 0) {
        text.append(System.lineSeparator()).append(result.label()).append(": ");
        text.append(Texts.printable(result.name())).append(Explanation.indented(result.finding()));
      }
    }
    return text.toString();
  }
}
