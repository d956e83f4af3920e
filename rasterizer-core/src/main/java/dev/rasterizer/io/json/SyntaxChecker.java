package dev.rasterizer.io.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import java.util.HexFormat;

/**
 * Goes through text that Jackson has refused, to find the first fault and say what it is. Jackson's
 * own messages speak of its workings, and often point past the fault.
 */
final class SyntaxChecker {
  private static final int END = -1;

  private final JsonText document;
  private final byte[] text;
  private final boolean lenient;
  private int at;

  private SyntaxChecker(JsonText document, boolean lenient) {
    this.document = document;
    this.text = document.utf8();
    this.lenient = lenient;
  }

  /** Throws an {@link InputException} at the first fault of grammar, if there is one. */
  static void check(JsonText document, boolean lenient) {
    SyntaxChecker checker = new SyntaxChecker(document, lenient);
    checker.value(1);
    if (checker.next() != END) {
      throw checker.unexpected("there is more after the end of the top value");
    }
  }

  private void value(int depth) {
    int first = next();
    if (depth > Limits.NESTING) {
      throw fault(at, "values are nested deeper than the limit of " + Limits.NESTING);
    } else if (first == '{' || first == '[') {
      container(depth);
    } else if (first == '"') {
      string();
    } else if (isInWord(first)) {
      word();
    } else if (first == ',' || first == ']' || first == '}') {
      throw unexpected("a value is missing before this " + (first == ',' ? "comma" : "bracket"));
    } else {
      throw unexpected("a value cannot start with " + (char) first);
    }
  }

  private void container(int depth) {
    int opening = at++;
    boolean object = text[opening] == '{';
    int comma = END;
    while (next() != '}' && next() != ']') {
      if (object) {
        key(comma);
      }
      value(depth + 1);
      comma = separator(object);
    }
    if (text[at] != (object ? '}' : ']')) {
      String open = (char) text[opening] + " on line " + document.lineOf(opening);
      throw fault(at, "this " + (char) text[at] + " does not match the " + open);
    }
    if (comma != END && !lenient) {
      throw fault(comma, "this kind of file allows no comma before a closing bracket");
    }
    at++;
  }

  /** Passes what follows a value, and returns the place of its comma, or END at a bracket. */
  private int separator(boolean object) {
    int found = next();
    if (found == ',') {
      return at++;
    } else if (found == '}' || found == ']') {
      return END;
    } else if (found == ':') {
      throw unexpected(
          object
              ? "a colon cannot follow a value; a comma, a value or a { is missing before it"
              : "a list cannot have keys; a ] or a { is missing before this key");
    } else if (isInWord(found) && text[at - 1] == '"') {
      throw unexpected("text follows a closing quote; a quote is missing, or one too many");
    }
    boolean startsValue = isInWord(found) || found == '"' || found == '{' || found == '[';
    throw unexpected(
        startsValue
            ? "a comma is missing before this"
            : "a comma or a closing bracket belongs here, not " + (char) found);
  }

  private void key(int comma) {
    int first = next();
    if (isDigit(first) && comma == at - 1 && isDigit(text[comma - 1])) {
      throw fault(comma, "a number has a decimal point, not a comma, and a list goes in [ ]");
    } else if (first == ',') {
      throw unexpected("there is a comma too many");
    } else if (first == '{' || first == '[') {
      throw unexpected("a key is missing before this bracket, or a } before it");
    } else if (first != '"') {
      throw unexpected("a key in double quotes belongs here");
    }
    string();
    if (next() != ':') {
      throw unexpected("a colon must follow the key" + (next() == '=' ? ", not =" : ""));
    }
    at++;
  }

  private void string() {
    int opening = at++;
    for (int found = peek(); found != '"'; found = peek()) {
      if (found == END) {
        throw fault(at, SyntaxFaults.CUT_SHORT);
      } else if (found == '\n' || found == '\r') {
        throw fault(opening, "this string is not closed on its line; a quote is missing");
      } else if (found < ' ') {
        throw fault(
            at, found == '\t' ? "write a tab in a string as \\t" : SyntaxFaults.ofControl(found));
      } else if (found == '\\') {
        escape();
      } else {
        at++;
      }
    }
    at++;
  }

  private void escape() {
    int backslash = at++;
    boolean valid = "\"\\/bfnrtu".indexOf(peek()) >= 0;
    for (int digits = peek() == 'u' ? 4 : 0; valid && digits > 0; digits--) {
      at++;
      valid = HexFormat.isHexDigit(peek());
    }
    if (!valid) {
      throw peek() == END
          ? fault(at, SyntaxFaults.CUT_SHORT)
          : fault(backslash, SyntaxFaults.BAD_ESCAPE);
    }
    at++;
  }

  /** Passes a number or a keyword. A mesh has millions, so a sound number makes no string. */
  private void word() {
    int start = at;
    boolean number = number();
    int end = at;
    while (isInWord(peek()) || peek() == '*' || peek() == '%' || (peek() == '/' && !atComment())) {
      at++;
    }
    if (number && at == end) {
      return;
    }
    String word = new String(text, start, Math.min(at - start, 100), US_ASCII);
    if (!word.equals("true") && !word.equals("false") && !word.equals("null")) {
      throw peek() == END && start > 0
          ? fault(at, SyntaxFaults.CUT_SHORT)
          : fault(start, SyntaxFaults.ofWord(word));
    }
  }

  private boolean number() {
    skip("-");
    boolean valid = skip("0") || digits();
    if (valid && skip(".")) {
      valid = digits();
    }
    if (valid && skip("eE")) {
      skip("+-");
      valid = digits();
    }
    return valid;
  }

  private boolean digits() {
    int start = at;
    while (isDigit(peek())) {
      at++;
    }
    return at > start;
  }

  private boolean skip(String anyOf) {
    boolean found = anyOf.indexOf(peek()) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  /** Passes spaces and comments, and returns the byte after them. */
  private int next() {
    while (true) {
      if (atComment()) {
        comment();
      } else if (!skip(" \t\r\n")) {
        return peek();
      }
    }
  }

  private void comment() {
    int opening = at;
    if (!lenient) {
      throw fault(opening, "this kind of file allows no comments");
    }
    boolean block = startsWith("/*");
    at += 2;
    while (block ? !startsWith("*/") : peek() != '\n' && peek() != '\r' && peek() != END) {
      if (peek() == END) {
        throw fault(opening, "this comment is not closed with */");
      } else if (peek() < ' ' && "\t\r\n".indexOf(peek()) < 0) {
        throw fault(at, SyntaxFaults.ofControl(peek()));
      }
      at++;
    }
    at += block ? 2 : 0;
  }

  private boolean atComment() {
    return startsWith("//") || startsWith("/*");
  }

  private boolean startsWith(String ascii) {
    boolean same = text.length - at >= ascii.length();
    for (int i = 0; same && i < ascii.length(); i++) {
      same = text[at + i] == ascii.charAt(i);
    }
    return same;
  }

  private int peek() {
    return at < text.length ? text[at] & 0xff : END;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isInWord(int c) {
    boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    return letter || isDigit(c) || c == '-' || c == '+' || c == '.' || c == '_';
  }

  /** Blames the next character, for the given reason unless the character tells of a better one. */
  private InputException unexpected(String reason) {
    if (peek() == END) {
      return fault(at, SyntaxFaults.CUT_SHORT);
    } else if (startsWith("<<<<<<<") || startsWith("=======") || startsWith(">>>>>>>")) {
      return fault(at, "this is the mark of a merge conflict that has not been resolved");
    } else if (startsWith("```")) {
      return fault(at, "this is the fence of a Markdown code block; delete the line");
    } else if (peek() == '/' && lenient) {
      return fault(at, "a comment starts with // or /*, and a path goes in double quotes");
    }
    String foreign = SyntaxFaults.ofForeign(text, at);
    return fault(at, foreign == null ? reason : foreign);
  }

  private InputException fault(int offset, String reason) {
    return new InputException(document.where(offset), "not valid JSON: " + reason);
  }
}
