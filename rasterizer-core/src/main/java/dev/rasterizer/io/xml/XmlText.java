package dev.rasterizer.io.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;

/** The UTF-8 bytes of a document, with the searches that are made before and after the parser's. */
final class XmlText {
  private static final int EXCERPT_BYTES = 24;

  private final byte[] bytes;
  private final String file;

  XmlText(byte[] bytes, String file) {
    this.bytes = bytes;
    this.file = file;
  }

  byte[] bytes() {
    return bytes;
  }

  /**
   * Returns where the root element starts. The parser is shown nothing of the prolog (XML 1.0,
   * section 2.8), so it can act on nothing in a DOCTYPE.
   */
  int rootStart() {
    int at = 0;
    while (at < bytes.length) {
      if ((bytes[at] & 0xff) <= ' ') {
        at++;
      } else if (has(at, "<?")) {
        at = after("?>", at + 2);
      } else if (has(at, "<!--")) {
        at = after("-->", at + 4);
      } else if (has(at, "<!")) {
        at = afterDoctype(at + 2);
      } else if (bytes[at] == '<') {
        return at;
      } else {
        throw error(at, "this is not XML: expected \"<\", but found " + excerpt(at, at));
      }
    }
    throw new InputException(file, "there is no XML element in it");
  }

  private int afterDoctype(int start) {
    boolean inSubset = false;
    int at = start;
    while (at < bytes.length && (inSubset || bytes[at] != '>')) {
      byte c = bytes[at];
      if (has(at, "<!ENTITY")) {
        throw error(at, "it declares XML entities, which are never expanded; remove its DOCTYPE");
      } else if (has(at, "<!--")) {
        at = after("-->", at + 4);
      } else if (c == '"' || c == '\'') {
        at = after(c == '"' ? "\"" : "'", at + 1);
      } else {
        inSubset = c == '[' || (inSubset && c != ']');
        at++;
      }
    }
    return at + 1;
  }

  boolean has(int at, String ascii) {
    boolean same = bytes.length - at >= ascii.length();
    for (int i = 0; same && i < ascii.length(); i++) {
      same = bytes[at + i] == ascii.charAt(i);
    }
    return same;
  }

  /** Returns the position after the next mark, or the end if there is none. */
  int after(String mark, int from) {
    for (int at = from; at < bytes.length; at++) {
      if (has(at, mark)) {
        return at + mark.length();
      }
    }
    return bytes.length;
  }

  int lineAt(int position) {
    int line = 1;
    for (int at = 0; at < position; at++) {
      line += endsLine(at) ? 1 : 0;
    }
    return line;
  }

  /** Returns the position of a line and column, which count from 1 at {@code start}. */
  int position(int start, int line, int column) {
    int at = start;
    for (int lines = 1; lines < line && at < bytes.length; at++) {
      lines += endsLine(at) ? 1 : 0;
    }
    for (int columns = 1; columns < column && at < bytes.length && !endsLine(at); at++) {
      columns += (bytes[at] & 0xc0) == 0x80 ? 0 : 1;
    }
    return at;
  }

  /** Quotes the line around a position, from no earlier than {@code first}. */
  String excerpt(int first, int position) {
    int from = position;
    while (from > Math.max(first, position - EXCERPT_BYTES) && !endsLine(from - 1)) {
      from--;
    }
    int to = position;
    while (to < bytes.length && to - position < EXCERPT_BYTES && !endsLine(to)) {
      to++;
    }
    return Texts.quoted(new String(bytes, from, to - from, UTF_8).strip());
  }

  InputException error(int position, String reason) {
    return new InputException(file + ":" + lineAt(position), reason);
  }

  private boolean endsLine(int at) {
    return bytes[at] == '\n' || (bytes[at] == '\r' && !has(at + 1, "\n"));
  }
}
