package dev.rasterizer.tool.report;

import dev.rasterizer.tool.golden.Explanation;
import dev.rasterizer.tool.golden.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes index.html: one file that holds its style, scripts and results, and links its pictures.
 */
final class HtmlPage {
  private static final List<String> SCRIPTS =
      List.of("pixels.js", "painter.js", "viewer.js", "list.js", "details.js", "page.js");

  private static final Pattern ORIGIN =
      Pattern.compile("<meta name=\"origin\" content=\"(\\w+)\">");

  private HtmlPage() {}

  /** Returns the {@link StoredReport#origin} that a page was written with, if it has one. */
  static @Nullable String originIn(String page) {
    Matcher origin = ORIGIN.matcher(page);
    return origin.find() ? origin.group(1) : null;
  }

  /**
   * Returns the page; {@code json} is safe in a script element because it has no angle brackets.
   */
  static String of(Run run, String json, String origin) {
    StringBuilder scripts = new StringBuilder();
    for (String script : SCRIPTS) {
      scripts.append(resource(script));
    }
    Map<String, String> slots =
        Map.of(
            "summary", Markup.escaped(run.summary()),
            "origin", origin,
            "style", resource("page.css"),
            "plain", plainList(run),
            "results", json,
            "scripts", scripts.toString());
    return filled(resource("page.html"), slots);
  }

  /** Fills each {{slot}} in one pass, so that a name which looks like a slot is left alone. */
  private static String filled(String template, Map<String, String> slots) {
    StringBuilder page = new StringBuilder();
    int from = 0;
    for (int open = template.indexOf("{{"); open >= 0; open = template.indexOf("{{", from)) {
      int close = template.indexOf("}}", open);
      page.append(template, from, open)
          .append(Objects.requireNonNull(slots.get(template.substring(open + 2, close))));
      from = close + 2;
    }
    return page.append(template, from, template.length()).toString();
  }

  /** Lists failures and warnings for CI servers that serve artifacts with scripts turned off. */
  private static String plainList(Run run) {
    StringBuilder html = new StringBuilder();
    for (Result result : run.results()) {
      if (result.finding().passed()
          && !result.failedOnWarnings()
          && result.finding().warnings().isEmpty()) {
        continue;
      }
      html.append("<h2>")
          .append(Markup.escaped(result.label() + ": " + result.name()))
          .append("</h2>\n<p>");
      for (String line : Explanation.of(result.finding())) {
        html.append(Markup.escaped(line)).append("<br>");
      }
      for (String warning : result.finding().warnings()) {
        html.append("warning: ").append(Markup.escaped(warning)).append("<br>");
      }
      for (PictureFiles.Kind kind : PictureFiles.kindsOf(result.finding())) {
        if (kind != PictureFiles.Kind.PIXELS) {
          html.append("<img loading=\"lazy\" width=\"320\" alt=\"")
              .append(kind.key)
              .append("\" src=\"")
              .append(PictureFiles.path(result.name(), kind))
              .append("\"> ");
        }
      }
      html.append("</p>\n");
    }
    return html.toString();
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the report's own " + name, e);
    }
  }
}
