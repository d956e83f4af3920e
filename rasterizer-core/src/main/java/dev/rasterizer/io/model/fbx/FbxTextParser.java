package dev.rasterizer.io.model.fbx;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.text.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits a text file into records: {@code Name: value, value { children }}. Line ends matter only
 * to comments, which start with a semicolon.
 */
final class FbxTextParser {
  private static final int END = -1;

  /** Any number of this many digits fits a long. */
  private static final int SAFE_DIGITS = 18;

  private static final int QUOTED_BYTES = 40;

  private final FbxInput input;
  private final byte[] text;
  private final Map<String, String> names = new HashMap<>();
  private int at;

  private FbxTextParser(FbxInput input) {
    this.input = input;
    this.text = input.bytes;
  }

  static FbxRecord parse(FbxInput input) {
    FbxTextParser parser = new FbxTextParser(input);
    parser.checkVersionComment();
    if (parser.next() == END || !parser.atName()) {
      throw input.error("this is not an FBX file, in either binary or text");
    }
    return new FbxRecord("", List.of(), parser.records(0), 0);
  }

  /** Versions before 6 have no header record, but all start with "; FBX 5.8.0" or the like. */
  private void checkVersionComment() {
    String start = Texts.decode(text, 0, Math.min(text.length, 9));
    if (start.startsWith("; FBX ") && start.matches("; FBX \\d\\.\\d")) {
      input.checkVersion(1000L * (text[6] - '0') + 100L * (text[8] - '0'));
    }
  }

  private List<FbxRecord> records(int depth) {
    if (depth > Limits.NESTING) {
      throw input.error(at, "records are nested deeper than the limit of " + Limits.NESTING);
    }
    List<FbxRecord> records = new ArrayList<>();
    while (next() != (depth == 0 ? END : '}')) {
      FbxRecord record = record(depth);
      if (!FbxRecord.isUnused(record.name())) {
        records.add(record);
      }
    }
    at++;
    return List.copyOf(records);
  }

  private FbxRecord record(int depth) {
    int start = at;
    if (!atName()) {
      throw expected("a name and a colon");
    }
    String name = names.computeIfAbsent(Texts.decode(text, at, wordEnd()), same -> same);
    at = wordEnd();
    next();
    at++;
    List<Object> values = new ArrayList<>();
    for (int c = next(); c != END && c != '{' && c != '}' && !atName(); c = next()) {
      values.add(c == '"' ? string() : c == '*' ? array() : bareValue());
    }
    if (next() != '{') {
      return new FbxRecord(name, List.copyOf(values), List.of(), start);
    }
    at++;
    return new FbxRecord(name, List.copyOf(values), records(depth + 1), start);
  }

  private FbxBytes string() {
    int from = at + 1;
    at = indexOf('"', from, "a string has no closing quote") + 1;
    return new FbxBytes(input, from, at - 1);
  }

  /** Steps over {@code *3 { a: 1,2,3 }}. */
  private FbxArray array() {
    at++;
    if (next() == END || !(bareValue() instanceof Long count) || next() != '{') {
      throw expected("an array's length and \"{\"");
    }
    at++;
    if (next() != END && atName()) {
      at = indexOf(':', at, "an array has no numbers") + 1;
    }
    int from = at;
    at = indexOf('}', from, "an array has no closing brace") + 1;
    return new FbxTextArray(count, new FbxBytes(input, from, at - 1));
  }

  /** Reads a number, or a flag such as T or Y. Identifiers need all 64 bits of a whole number. */
  private Object bareValue() {
    int from = at;
    int to = wordEnd();
    if (to == from) {
      throw expected("a value");
    }
    int first = text[from] == '-' ? from + 1 : from;
    long whole = 0;
    for (at = first; at < to && text[at] >= '0' && text[at] <= '9'; at++) {
      whole = 10 * whole + (text[at] - '0');
    }
    if (at == to && to > first && to - first <= SAFE_DIGITS + 2) {
      return Long.valueOf(first > from ? -whole : whole);
    }
    Tokens word = new Tokens(Arrays.copyOfRange(text, from, to), input.name);
    double number = word.numberOrStay();
    if (word.position() == 0 && !Character.isLetter(text[from])) {
      at = from;
      throw expected("a number");
    }
    at = to;
    return word.position() > 0 ? Double.valueOf(number) : new FbxBytes(input, from, to);
  }

  /** Moves past blanks, commas and comments, and returns the byte there. */
  private int next() {
    for (boolean comment = false; at < text.length; at++) {
      int c = text[at] & 0xff;
      comment = c == ';' || (comment && c != '\n' && c != '\r');
      if (!comment && c > ' ' && c != ',') {
        return c;
      }
    }
    return END;
  }

  private boolean atName() {
    int end = wordEnd();
    int colon = end;
    while (colon < text.length && (text[colon] == ' ' || text[colon] == '\t')) {
      colon++;
    }
    return end > at && colon < text.length && text[colon] == ':';
  }

  private int wordEnd() {
    int end = at;
    while (end < text.length && isInWord(text[end] & 0xff)) {
      end++;
    }
    return end;
  }

  private static boolean isInWord(int c) {
    return c > ' ' && c != ',' && c != ':' && c != ';' && c != '"' && c != '{' && c != '}';
  }

  private int indexOf(char wanted, int from, String fault) {
    for (int i = from; i < text.length; i++) {
      if (text[i] == wanted) {
        return i;
      }
    }
    throw input.error(from, "the file is cut short: " + fault);
  }

  private InputException expected(String what) {
    if (at >= text.length) {
      return input.error(at, "the file is cut short: a closing brace is missing");
    }
    int end = Math.max(at + 1, Math.min(wordEnd(), at + QUOTED_BYTES));
    String found = Texts.quoted(Texts.decode(text, at, end));
    return input.error(at, "expected " + what + ", but found " + found);
  }
}
