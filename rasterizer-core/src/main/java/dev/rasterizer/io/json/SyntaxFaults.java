package dev.rasterizer.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.error.InputException;
import java.util.Locale;

/** Puts Jackson's complaints into words for someone who has edited a file. */
final class SyntaxFaults {
  /** Where Jackson's messages turn from the fault to its own workings. */
  private static final String[] JARGON = {
    " (start marker",
    " (for ",
    " (not recognized as",
    ": enable `",
    " (consider enabling",
    ", from `"
  };

  private static final int LONGEST_CHARACTER_BYTES = 4;

  private SyntaxFaults() {}

  /** Returns the error for a message that Jackson gave at a byte offset. */
  static InputException of(JsonText document, int offset, String message, Exception cause) {
    int start = startOfStrayCharacter(document.utf8(), offset, message);
    String reason = start < 0 ? plain(message) : stray(document.utf8(), start);
    return new InputException(
        document.where(start < 0 ? offset : start), "not valid JSON: " + reason, cause);
  }

  private static String plain(String original) {
    if (original.startsWith("Unexpected end-of-input")) {
      return "the file ends too soon; it is cut short, or a bracket or quote is not closed";
    }
    if (original.contains("character escape")) {
      return "a backslash starts an escape; in a path, write / or \\\\ between folders";
    }
    String message = original;
    for (String jargon : JARGON) {
      int at = message.indexOf(jargon);
      message = at < 0 ? message : message.substring(0, at);
    }
    return Character.toLowerCase(message.charAt(0)) + message.substring(1);
  }

  /**
   * Jackson stops part of the way through a character that is not ASCII, and may then blame the
   * encoding. Returns where that character starts, or -1 for any other fault.
   */
  private static int startOfStrayCharacter(byte[] utf8, int offset, String message) {
    boolean stray =
        message.startsWith("Invalid UTF-8") || message.startsWith("Unexpected character");
    int start = Math.min(offset, utf8.length) - 1;
    if (!stray || start < 0 || utf8[start] >= 0) {
      return -1;
    }
    while (start > 0 && (utf8[start] & 0xc0) == 0x80) {
      start--;
    }
    return start;
  }

  private static String stray(byte[] utf8, int start) {
    int length = Math.min(LONGEST_CHARACTER_BYTES, utf8.length - start);
    int character = new String(utf8, start, length, UTF_8).codePointAt(0);
    return String.format(
        Locale.ROOT,
        "unexpected character '%s' (U+%04X); quotes, spaces and minus signs must be the plain ASCII ones",
        Character.toString(character),
        character);
  }
}
