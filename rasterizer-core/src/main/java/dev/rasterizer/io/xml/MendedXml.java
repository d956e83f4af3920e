package dev.rasterizer.io.xml;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.rasterizer.io.file.Texts;
import java.io.InputStream;
import java.util.List;

/**
 * A document from its root element on, without the slips of programs that print XML with no
 * library: a character that XML forbids becomes a space, and a bare "&amp;" is escaped.
 */
final class MendedXml extends InputStream {
  private static final List<String> PREDEFINED = List.of("amp", "lt", "gt", "quot", "apos");
  private static final int LONGEST_REFERENCE = 40;

  private final XmlText text;
  private final byte[] bytes;
  private int at;

  /** Where the last comment, CDATA section or instruction ends; in those, "&amp;" means nothing. */
  private int literalEnd;

  private String inserted = "";
  private int insertedAt;
  private boolean exhausted;

  MendedXml(XmlText text, int start) {
    this.text = text;
    this.bytes = text.bytes();
    this.at = start;
  }

  /** Returns whether the parser has asked for more than there is. */
  boolean exhausted() {
    return exhausted;
  }

  @Override
  public int read(byte[] out, int offset, int length) {
    int count = 0;
    while (count < length && (at < bytes.length || insertedAt < inserted.length())) {
      int plain = insertedAt < inserted.length() ? 0 : plainRun(length - count);
      System.arraycopy(bytes, at, out, offset + count, plain);
      at += plain;
      count += plain;
      if (plain == 0) {
        out[offset + count++] = (byte) read();
      }
    }
    exhausted |= count == 0 && length > 0;
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public int read() {
    if (insertedAt < inserted.length()) {
      return inserted.charAt(insertedAt++);
    } else if (at == bytes.length) {
      return -1;
    }
    int c = bytes[at++] & 0xff;
    if (c == '&' && at > literalEnd) {
      return reference();
    } else if ((c == '!' || c == '?') && at > literalEnd && bytes[at - 2] == '<') {
      literalEnd = text.after(c == '?' ? "?>" : text.has(at, "--") ? "-->" : "]]>", at);
    } else if (c == 0xef && isNonCharacter()) {
      at += 2;
      return ' ';
    }
    return isAllowed(c) ? c : ' ';
  }

  /** Returns how many of the next bytes need no thought. */
  private int plainRun(int most) {
    int end = at + Math.min(most, bytes.length - at);
    for (int i = at; i < end; i++) {
      byte c = bytes[i];
      if (c < ' ' ? c != '\n' && c != '\t' : c == '&' || c == '!' || c == '?') {
        return i - at;
      }
    }
    return end - at;
  }

  /** U+FFFE and U+FFFF, after their first byte. */
  private boolean isNonCharacter() {
    return at + 1 < bytes.length && bytes[at] == (byte) 0xbf && (bytes[at + 1] & 0xfe) == 0xbe;
  }

  /** Returns the byte that stands for the "&amp;" just passed. */
  private int reference() {
    int end = at;
    while (end < bytes.length && end - at < LONGEST_REFERENCE && isInReference(bytes[end])) {
      end++;
    }
    if (end == at || !text.has(end, ";")) {
      inserted = "amp;";
      insertedAt = 0;
      return '&';
    }
    String name = new String(bytes, at, end - at, US_ASCII);
    if (name.startsWith("#") && !isAllowed(codePoint(name))) {
      at = end + 1;
      return ' ';
    } else if (!name.startsWith("#") && !PREDEFINED.contains(name)) {
      throw text.error(
          at,
          "it uses the XML entity "
              + Texts.quoted("&" + name + ";")
              + ", and entities are never expanded; write the text itself");
    }
    return '&';
  }

  private static boolean isInReference(byte c) {
    return c == '#' || c == '_' || (c > 0 && Character.isLetterOrDigit(c));
  }

  private static int codePoint(String name) {
    boolean hex = name.startsWith("#x");
    try {
      return Integer.parseInt(name, hex ? 2 : 1, name.length(), hex ? 16 : 10);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  /** XML 1.0, section 2.2. */
  private static boolean isAllowed(int c) {
    if (c < ' ') {
      return c == '\t' || c == '\n' || c == '\r';
    }
    return c < 0xd800 || (c >= 0xe000 && c < 0xfffe) || (c >= 0x10000 && c <= 0x10ffff);
  }
}
