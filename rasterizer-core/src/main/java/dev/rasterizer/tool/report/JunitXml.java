package dev.rasterizer.tool.report;

import dev.rasterizer.tool.compare.Figures;
import dev.rasterizer.tool.golden.Explanation;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes junit.xml, with a test case for each result. An orphan that fails nothing is skipped, and
 * warnings are a case's standard error. It keeps to junit-10.xsd of Jenkins's xUnit plugin.
 */
final class JunitXml {
  private final StringBuilder xml = new StringBuilder();
  private final Run run;

  private JunitXml(Run run) {
    this.run = run;
  }

  static String of(Run run) {
    JunitXml writer = new JunitXml(run);
    writer.xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    writer.openSuite("<testsuites", false);
    writer.openSuite("  <testsuite", true);
    for (Result result : run.results()) {
      writer.testCase(result);
    }
    return writer.xml.append("  </testsuite>\n</testsuites>\n").toString();
  }

  private void openSuite(String tag, boolean countsSkipped) {
    long millis = 0;
    for (Result result : run.results()) {
      millis += result.millis();
    }
    xml.append(tag);
    attribute("name", "golden images");
    attribute("tests", run.results().size());
    attribute("failures", run.count(result -> elementOf(result).equals("failure")));
    attribute("errors", run.count(result -> elementOf(result).equals("error")));
    if (countsSkipped) {
      attribute("skipped", run.count(result -> elementOf(result).equals("skipped")));
    }
    attribute("time", Figures.fixed(millis / 1000.0, 3));
    xml.append(">\n");
  }

  private void testCase(Result result) {
    xml.append("    <testcase");
    attribute("classname", "golden");
    attribute("name", result.name());
    attribute("time", Figures.fixed(result.millis() / 1000.0, 3));
    String element = elementOf(result);
    List<String> warnings =
        result.finding().warnings().stream().map(warning -> "warning: " + warning).toList();
    if (element.isEmpty() && warnings.isEmpty()) {
      xml.append("/>\n");
      return;
    }
    xml.append(">\n");
    if (!element.isEmpty()) {
      verdict(element, result, warnings);
    }
    if (!warnings.isEmpty()) {
      xml.append("      <system-err");
      content("system-err", warnings);
    }
    xml.append("    </testcase>\n");
  }

  /** Many viewers show a failure's own text and nothing else, so it repeats the warnings. */
  private void verdict(String element, Result result, List<String> warnings) {
    List<String> lines = new ArrayList<>(Explanation.of(result.finding()));
    xml.append("      <").append(element);
    List<String> causes = result.failedOnWarnings() ? result.finding().warnings() : lines;
    attribute(
        "message", result.label() + ": " + (causes.isEmpty() ? result.golden() : causes.get(0)));
    if (!element.equals("skipped")) {
      attribute("type", result.failedOnWarnings() ? "warnings" : result.outcome().key());
    }
    lines.addAll(warnings);
    String accept = run.acceptOne().get(result.name());
    if (accept != null) {
      lines.add("to accept: " + accept);
    }
    content(element, lines);
  }

  private void content(String element, List<String> lines) {
    xml.append('>');
    for (String line : lines) {
      xml.append(Markup.escaped(line)).append('\n');
    }
    xml.append("</").append(element).append(">\n");
  }

  private static String elementOf(Result result) {
    return switch (result.status()) {
      case FAILED -> "failure";
      case BAD_INPUT, FAULT -> "error";
      case OK, WRITTEN, DELETED -> result.outcome() == Outcome.ORPHANED ? "skipped" : "";
    };
  }

  private void attribute(String name, Object value) {
    xml.append(' ').append(name).append("=\"").append(Markup.escaped(value.toString())).append('"');
  }
}
