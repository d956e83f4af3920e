package dev.rasterizer.tool.report;

import dev.rasterizer.io.file.Texts;

/** Keeps other people's text from being read as XML or HTML. */
final class Markup {
  private Markup() {}

  /**
   * Returns text fit for an element or an attribute; what XML 1.0 forbids is spelt as an escape.
   */
  static String escaped(String text) {
    String printable = Texts.printable(text);
    StringBuilder safe = new StringBuilder(printable.length());
    for (int at = 0; at < printable.length(); ) {
      int c = printable.codePointAt(at);
      at += Character.charCount(c);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        default -> safe.appendCodePoint(isCharacter(c) ? c : 0xfffd);
      }
    }
    return safe.toString();
  }

  private static boolean isCharacter(int c) {
    return c != 0xfffe && c != 0xffff;
  }
}
