package dev.rasterizer.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words for what {@link SyntaxChecker} meets, for someone who has edited a file. */
final class SyntaxFaults {
  static final String CUT_SHORT =
      "the file ends too soon; it is cut short, or a bracket or quote is not closed";
  static final String BAD_ESCAPE =
      "a backslash starts an escape; in a path, write / or \\\\ between folders";
  static final String DOUBLE_QUOTES = "strings and keys go in double quotes";

  private static final int LONGEST_CHARACTER_BYTES = 4;

  private SyntaxFaults() {}

  /** Says what is wrong with a word that stands for a value, and is no number or keyword. */
  static String ofWord(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    String shown = Json.shortened(word);
    return switch (lower) {
      case "true", "false", "null" -> "write " + shown + " in lower case";
      case "yes", "no", "on", "off" -> "write true or false, not " + shown;
      case "none", "nil", "undefined" ->
          shown + " is not a value; leave it out, or put a word in double quotes";
      case "nan", "-nan", "inf", "-inf", "infinity", "-infinity", "+infinity" ->
          "a number must be finite, not " + shown;
      default ->
          "+-.0123456789".indexOf(word.charAt(0)) >= 0
              ? shown + " is not a number; " + numberAdvice(lower)
              : "if " + shown + " is a string, put it in double quotes";
    };
  }

  private static String numberAdvice(String word) {
    if (word.matches("-?\\.\\d+.*")) {
      return "put a 0 before the point";
    } else if (word.matches("-?\\d+\\.")) {
      return "put a digit after the point, or leave the point out";
    } else if (word.matches("\\+[\\d.]+")) {
      return "leave the + out";
    } else if (word.matches("-?0\\d[\\d.]*")) {
      return "leave the leading zeros out";
    } else if (word.matches("0x\\p{XDigit}{6}")) {
      return "a colour is written \"#" + word.substring(2) + "\"";
    }
    return "write one like 2, -0.5 or 1e-3, with no unit or arithmetic";
  }

  /** Names a character that has no place in JSON outside a string, or returns null. */
  static @Nullable String ofForeign(byte[] utf8, int at) {
    int character = characterAt(utf8, at);
    if (character < ' ' || character == 0x7f) {
      return ofControl(character);
    } else if (character > 0x7f) {
      return "unexpected character '"
          + Character.toString(character)
          + "' ("
          + unicode(character)
          + "); quotes, spaces and minus signs must be the plain ASCII ones";
    }
    return switch (character) {
      case '\'', '`' -> DOUBLE_QUOTES + ", not " + (char) character;
      case '(', ')' -> "a list goes in square brackets, not round ones";
      case ';' -> "values are separated by commas, not semicolons";
      case '#' -> "a colour goes in double quotes, and a comment starts with //, not #";
      default -> null;
    };
  }

  static String ofControl(int character) {
    return "there is an invisible control character (" + unicode(character) + ") here; delete it";
  }

  private static int characterAt(byte[] utf8, int at) {
    int length = Math.min(LONGEST_CHARACTER_BYTES, utf8.length - at);
    return new String(utf8, at, length, UTF_8).codePointAt(0);
  }

  private static String unicode(int character) {
    return String.format(Locale.ROOT, "U+%04X", character);
  }
}
