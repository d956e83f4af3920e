package dev.rasterizer.tool.report;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.tool.compare.Figures;
import java.util.List;
import java.util.function.Function;

/** A table in GitHub's Markdown that holds other people's text, and is bounded in size. */
final class MarkdownTable {
  private static final int MOST_ROWS = 100;

  private MarkdownTable() {}

  /** Returns as many rows as fit in so many characters, then a line that counts the rest. */
  static <T> String of(
      List<String> headings, List<T> items, Function<T, List<String>> cells, int characters) {
    StringBuilder table = new StringBuilder(row(headings));
    table.append("| --- ".repeat(headings.size())).append("|\n");
    int shown = 0;
    for (; shown < Math.min(items.size(), MOST_ROWS); shown++) {
      String row = row(cells.apply(items.get(shown)));
      if (table.length() + row.length() > characters) {
        break;
      }
      table.append(row);
    }
    if (shown < items.size()) {
      table.append("\nAnd ").append(Figures.grouped(items.size() - shown));
      table.append(" more, in the report's `index.html`.\n");
    }
    return table.toString();
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  /**
   * Returns text for a cell as a code span, the one place where GitHub makes no link, mention or
   * emoji of it. A backtick could end the span, and parsers disagree on whether a bar after a
   * backslash ends the cell, so those are spelt as escapes.
   *
   * @param longest text with more characters loses its middle
   */
  static String code(String text, int longest) {
    String line = shortened(Texts.printable(text).replace("`", "\\u0060"), longest);
    return line.isBlank()
        ? "(blank)"
        : "`" + line.replace("\\|", "\\\\u007c").replace("|", "\\|") + "`";
  }

  private static String shortened(String text, int longest) {
    if (text.codePointCount(0, text.length()) <= longest) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, longest / 2))
        + "…"
        + text.substring(text.offsetByCodePoints(text.length(), -longest / 2));
  }
}
