package dev.rasterizer.tool.report;

import dev.rasterizer.model.image.PixelRevision;
import dev.rasterizer.tool.golden.NameFilter;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.golden.Selection;
import dev.rasterizer.tool.golden.Shard;
import dev.rasterizer.tool.golden.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a report says.
 *
 * @param pixelRevision that of the release that made the run
 * @param acceptAll the shell command that accepts every change; null where there is none
 * @param acceptOne by a result's name, the command that accepts its change alone
 */
public record Run(
    int pixelRevision,
    Shard shard,
    @Nullable String acceptAll,
    Map<String, String> acceptOne,
    List<Result> results) {
  public Run {
    acceptOne = Map.copyOf(acceptOne);
    results = List.copyOf(results);
  }

  /** Returns a run whose changes no command accepts. */
  public static Run of(List<Result> results) {
    return new Run(PixelRevision.CURRENT, Shard.WHOLE, null, Map.of(), results);
  }

  /**
   * Returns a run of verify.
   *
   * @param update the words of a command that would update every golden, with no filter
   */
  public static Run of(List<Result> results, Selection selection, List<String> update) {
    String command = ShellWords.joined(update);
    Map<String, String> acceptOne = new HashMap<>();
    for (Result result : results) {
      if (result.canBeAccepted()) {
        acceptOne.put(result.name(), command + option("--filter", List.of(result.name())));
      }
    }
    NameFilter filter = selection.filter();
    String acceptAll =
        command + option("--filter", filter.includes()) + option("--exclude", filter.excludes());
    return new Run(PixelRevision.CURRENT, selection.shard(), acceptAll, acceptOne, results);
  }

  private static String option(String name, List<String> values) {
    StringBuilder words = new StringBuilder();
    for (String value : values) {
      words.append(' ').append(name).append('=').append(ShellWords.quoted(value));
    }
    return words.toString();
  }

  /** Returns the exit status of the worst result. */
  public int exitCode() {
    int worst = 0;
    for (Result result : results) {
      worst = Math.max(worst, result.status().exitCode());
    }
    return worst;
  }

  public int count(Predicate<Result> test) {
    int count = 0;
    for (Result result : results) {
      count += test.test(result) ? 1 : 0;
    }
    return count;
  }

  /** Returns each distinct warning, with the names of the results that have it, in their order. */
  public Map<String, List<String>> warnings() {
    Map<String, List<String>> warnings = new LinkedHashMap<>();
    for (Result result : results) {
      for (String warning : result.finding().warnings()) {
        warnings.computeIfAbsent(warning, unused -> new ArrayList<>()).add(result.name());
      }
    }
    return warnings;
  }

  /** Returns a line such as "12 passed, 1 changed, 1 written, 2 warnings". */
  public String summary() {
    List<String> parts = new ArrayList<>();
    int strict = count(Result::failedOnWarnings);
    parts.add((count(result -> result.outcome() == Outcome.PASSED) - strict) + " passed");
    if (strict > 0) {
      parts.add(strict + " " + Result.FAILED_ON_WARNINGS);
    }
    for (Outcome outcome : Outcome.values()) {
      int count = count(result -> result.outcome() == outcome);
      if (count > 0 && outcome != Outcome.PASSED) {
        parts.add(
            count + " " + outcome.label() + (outcome == Outcome.ERROR && count > 1 ? "s" : ""));
      }
    }
    for (Status status : List.of(Status.WRITTEN, Status.DELETED)) {
      int count = count(result -> result.status() == status);
      if (count > 0) {
        parts.add(count + " " + status.key());
      }
    }
    int warnings = warnings().size();
    if (warnings > 0) {
      parts.add(warnings + (warnings == 1 ? " warning" : " warnings"));
    }
    return String.join(", ", parts);
  }
}
