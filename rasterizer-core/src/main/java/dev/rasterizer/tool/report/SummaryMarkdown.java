package dev.rasterizer.tool.report;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.tool.compare.Figures;
import dev.rasterizer.tool.golden.ChangedObject;
import dev.rasterizer.tool.golden.ChangedPart;
import dev.rasterizer.tool.golden.Explanation;
import dev.rasterizer.tool.golden.Finding;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.golden.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes summary.md, for a CI job's page or a comment on a pull request. */
final class SummaryMarkdown {
  /** The last line, by which the file is known as ours. */
  static final String MARK = "<!-- Written by rasterizer. -->";

  /** A comment on GitHub holds 65,536. The shares below leave 2,000 for the words between them. */
  static final int MOST_CHARACTERS = 60_000;

  private static final int FAILURES_SHARE = 40_000;
  private static final int COMMANDS_SHARE = 4_000;
  private static final int WARNINGS_SHARE = 10_000;
  private static final int UPKEEP_SHARE = 4_000;

  private static final int LONGEST_NAME = 120;
  private static final int LONGEST_MESSAGE = 400;
  private static final int MOST_IN_CELL = 4;
  private static final String BREAK = "<br>";

  private static final Comparator<Result> BY_URGENCY =
      Comparator.comparing(Result::outcome).thenComparingDouble(result -> -shareChanged(result));

  private final StringBuilder text = new StringBuilder();
  private final Run run;

  private SummaryMarkdown(Run run) {
    this.run = run;
  }

  static String of(Run run) {
    SummaryMarkdown writer = new SummaryMarkdown(run);
    writer.verdict();
    writer.failures();
    writer.commands();
    writer.warnings();
    writer.upkeep();
    writer.block(MARK + "\n");
    return writer.text.toString();
  }

  private void verdict() {
    text.append("## Golden images: ").append(run.exitCode() == 0 ? "passed" : "failed");
    text.append(run.shard().count() == 1 ? "" : ", shard " + run.shard()).append('\n');
    block(run.summary() + "\n");
  }

  private void failures() {
    List<Result> failures = resultsWhere(result -> result.status().exitCode() != 0);
    if (!failures.isEmpty()) {
      List<String> headings = List.of("Result", "Outcome", "Difference", "Now showing", "Remarks");
      block(MarkdownTable.of(headings, failures, SummaryMarkdown::cellsOf, FAILURES_SHARE));
    }
  }

  private static List<String> cellsOf(Result result) {
    Finding finding = result.finding();
    return List.of(
        name(result.name()),
        result.label(),
        String.join(BREAK, Explanation.figures(finding)),
        firstFew(finding.objects(), SummaryMarkdown::object, BREAK),
        remarks(finding));
  }

  private static String object(ChangedObject object) {
    String parts = firstFew(object.parts(), SummaryMarkdown::part, ", ");
    return (object.id() == 0 ? "the background" : name(object.name()))
        + " "
        + Figures.grouped(object.pixels())
        + (parts.isEmpty() ? "" : " (" + parts + ")");
  }

  private static String part(ChangedPart part) {
    return name(part.name()) + " " + Figures.grouped(part.pixels());
  }

  private static String remarks(Finding finding) {
    String failed = finding.outcome() == Outcome.ERROR ? "" : "limit failed: ";
    List<String> lines =
        new ArrayList<>(
            List.of(
                firstFew(finding.reasons(), reason -> failed + message(reason), BREAK),
                firstFew(finding.notes(), SummaryMarkdown::message, BREAK),
                firstFew(finding.warnings(), warning -> "warning: " + message(warning), BREAK)));
    lines.removeIf(String::isEmpty);
    return String.join(BREAK, lines);
  }

  /** An indented block has no fence that a command could close. */
  private void commands() {
    if (run.acceptOne().isEmpty()) {
      return;
    }
    String all = run.acceptAll();
    List<String> commands =
        all != null
            ? List.of(all)
            : run.results().stream()
                .map(result -> run.acceptOne().get(result.name()))
                .filter(Objects::nonNull)
                .toList();
    StringBuilder lines = new StringBuilder();
    commands.forEach(command -> lines.append("    ").append(Texts.printable(command)).append('\n'));
    if (lines.length() > COMMANDS_SHARE) {
      block("The report's `index.html` has the command that accepts each change.\n");
    } else {
      block("To accept the changes" + (run.shard().count() == 1 ? "" : " of every shard") + ":\n");
      block(lines.toString());
    }
  }

  private void warnings() {
    List<Map.Entry<String, List<String>>> warnings = List.copyOf(run.warnings().entrySet());
    if (!warnings.isEmpty()) {
      block("### Warnings\n");
      block(
          MarkdownTable.of(
              List.of("Warning", "Results"),
              warnings,
              each ->
                  List.of(
                      message(each.getKey()),
                      firstFew(each.getValue(), SummaryMarkdown::name, BREAK)),
              WARNINGS_SHARE));
    }
  }

  private void upkeep() {
    List<Result> results =
        resultsWhere(result -> result.status().exitCode() == 0 && !result.finding().passed());
    if (!results.isEmpty()) {
      block("### Goldens\n");
      block(
          MarkdownTable.of(
              List.of("Golden", "Outcome"),
              results,
              result ->
                  List.of(
                      name(result.golden()),
                      result.label()
                          + (result.status() == Status.OK ? "" : ", " + result.status().key())),
              UPKEEP_SHARE));
    }
  }

  private List<Result> resultsWhere(Predicate<Result> test) {
    return run.results().stream().filter(test).sorted(BY_URGENCY).toList();
  }

  private static double shareChanged(Result result) {
    Finding finding = result.finding();
    return finding.actualSize() == null
        ? 0
        : (double) finding.differentPixels() / finding.actualSize().pixels();
  }

  private static <T> String firstFew(List<T> items, Function<T, String> words, String separator) {
    List<String> few = new ArrayList<>(items.stream().limit(MOST_IN_CELL).map(words).toList());
    if (items.size() > few.size()) {
      few.add("and " + Figures.grouped(items.size() - few.size()) + " more");
    }
    return String.join(separator, few);
  }

  private static String name(String name) {
    return MarkdownTable.code(name, LONGEST_NAME);
  }

  private static String message(String message) {
    return MarkdownTable.code(message, LONGEST_MESSAGE);
  }

  private void block(String lines) {
    text.append('\n').append(lines);
  }
}
