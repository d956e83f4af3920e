package dev.rasterizer.tool.report;

import dev.rasterizer.tool.compare.Figures;
import dev.rasterizer.tool.golden.Explanation;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import java.util.ArrayList;
import java.util.List;

/** Writes junit.xml, with a test case for each result. An orphan that fails nothing is skipped. */
final class JunitXml {
  private final StringBuilder xml = new StringBuilder();
  private final Run run;

  private JunitXml(Run run) {
    this.run = run;
  }

  static String of(Run run) {
    JunitXml writer = new JunitXml(run);
    writer.xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    writer.openSuite("<testsuites");
    writer.openSuite("  <testsuite");
    for (Result result : run.results()) {
      writer.testCase(result);
    }
    return writer.xml.append("  </testsuite>\n</testsuites>\n").toString();
  }

  private void openSuite(String tag) {
    long millis = 0;
    for (Result result : run.results()) {
      millis += result.millis();
    }
    xml.append(tag);
    attribute("name", "golden images");
    attribute("tests", run.results().size());
    attribute("failures", run.count(result -> elementOf(result).equals("failure")));
    attribute("errors", run.count(result -> elementOf(result).equals("error")));
    attribute("skipped", run.count(result -> elementOf(result).equals("skipped")));
    attribute("time", Figures.fixed(millis / 1000.0, 3));
    xml.append(">\n");
  }

  private void testCase(Result result) {
    xml.append("    <testcase");
    attribute("classname", "golden");
    attribute("name", result.name());
    attribute("time", Figures.fixed(result.millis() / 1000.0, 3));
    String element = elementOf(result);
    if (element.isEmpty()) {
      xml.append("/>\n");
      return;
    }
    List<String> lines = new ArrayList<>(Explanation.of(result.finding()));
    xml.append(">\n      <").append(element);
    attribute(
        "message",
        result.outcome().label() + ": " + (lines.isEmpty() ? result.golden() : lines.get(0)));
    if (!element.equals("skipped")) {
      attribute("type", result.outcome().key());
    }
    String accept = run.acceptOne().get(result.name());
    if (accept != null) {
      lines.add("to accept: " + accept);
    }
    xml.append('>');
    for (String line : lines) {
      xml.append(Markup.escaped(line)).append('\n');
    }
    xml.append("</").append(element).append(">\n    </testcase>\n");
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
