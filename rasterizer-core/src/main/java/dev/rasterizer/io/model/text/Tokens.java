package dev.rasterizer.io.model.text;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import java.util.Locale;

/**
 * A cursor over text whose ASCII characters take one byte each. Lines end in LF, CR or both, and a
 * backslash at the end of a line joins it to the next. Reading a number allocates nothing.
 */
public final class Tokens {
  /** Every power of ten that a double holds exactly. */
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** A mantissa below this has room for another digit. */
  private static final long FULL_MANTISSA = 100_000_000_000_000_000L;

  private static final int QUOTED_BYTES = 40;

  private final byte[] text;
  private final String file;
  private final DecimalCommas commas;
  private int at;
  private long mantissa;
  private int firstUnknown = -1;

  /** Starts at the beginning of text that has been through {@link Texts#narrow}. */
  public Tokens(byte[] text, String file) {
    this.text = text;
    this.file = file;
    this.commas = new DecimalCommas(text);
  }

  public int position() {
    return at;
  }

  public void moveTo(int position) {
    at = position;
  }

  public int remaining() {
    return text.length - at;
  }

  public boolean atEnd() {
    return at >= text.length;
  }

  /** Returns the byte that lies {@code ahead} of the cursor; past the end it is a line feed. */
  public int peek(int ahead) {
    return byteAt(at + ahead);
  }

  /** Steps over one character if it is the given one. */
  public boolean skip(char expected) {
    boolean found = byteAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  /** Moves to the next word, on whatever line, and returns whether there is one. */
  public boolean nextWord() {
    int i = at;
    while (i < text.length && (text[i] & 0xff) <= ' ') {
      i++;
    }
    at = i;
    return i < text.length;
  }

  /** Moves to the next word of this line, and returns false at its end or at a comment. */
  public boolean nextOnLine() {
    while (true) {
      int c = byteAt(at);
      if (c > ' ' && c != '\\') {
        return c != '#';
      } else if (isLineEnd(c)) {
        return false;
      } else if (c != '\\') {
        at++;
      } else if (!joinLines()) {
        return true;
      }
    }
  }

  /** Moves to the end of the line, heeding no backslash. */
  public void skipLine() {
    while (!isLineEnd(byteAt(at))) {
      at++;
    }
  }

  public void skipWord() {
    while (byteAt(at) > ' ') {
      at++;
    }
  }

  /** Steps over a keyword, given in lower case, if the word at the cursor is that in any case. */
  public boolean skipKeyword(String keyword) {
    int length = keyword.length();
    for (int i = 0; i < length; i++) {
      int c = byteAt(at + i);
      if ((c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c) != keyword.charAt(i)) {
        return false;
      }
    }
    boolean whole = endsWord(at + length);
    at += whole ? length : 0;
    return whole;
  }

  /** Returns the next word of this line, or "" if there is none. */
  public String word() {
    if (!nextOnLine()) {
      return "";
    }
    int start = at;
    skipWord();
    return Texts.decode(text, start, at);
  }

  /** Returns the next word of this line in lower case, or "" if there is none. */
  public String keyword() {
    return word().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the rest of the line as a name, which may hold spaces and "#". A name may also end in a
   * backslash, so only one that stands alone joins lines.
   */
  public String restOfLine() {
    StringBuilder name = new StringBuilder();
    while (true) {
      nextOnLine();
      int start = at;
      skipLine();
      String piece = Texts.decode(text, start, at).trim();
      if (!piece.endsWith(" \\") && !piece.endsWith("\t\\")) {
        return name.append(piece).toString().trim();
      }
      name.append(piece, 0, piece.length() - 1);
      at = afterLineEnd(at);
    }
  }

  /** Returns the text between two positions. */
  public String textBetween(int from, int to) {
    return Texts.decode(text, from, to);
  }

  /** Reads the next word of this line as a number, or throws. */
  public double number() {
    if (!nextOnLine()) {
      throw error(atEnd() ? "the file is cut short: a number is missing" : "a number is missing");
    }
    int start = at;
    double value = numberOrStay();
    if (at == start) {
      throw notANumber();
    }
    return value;
  }

  /**
   * Reads the word at the cursor as a number, to within two units in the last place. If it is not
   * one, returns NaN and leaves the cursor where it was. It may have a decimal comma.
   */
  public double numberOrStay() {
    int start = at;
    boolean negative = skipSign();
    mantissa = 0;
    int first = at;
    int exponent = -digits();
    int count = at - first;
    exponent += count;
    if (skip('.') || (byteAt(at) == ',' && commas.isDecimal(at) && skip(','))) {
      first = at;
      exponent -= digits();
      count += at - first;
    }
    if ((byteAt(at) | 0x20) == 'e') {
      exponent += exponent();
    }
    if (count == 0 || exponent < -22 || exponent > 22 || !endsNumber()) {
      return unusualNumber(start);
    }
    double size =
        exponent < 0 ? mantissa / POWERS_OF_TEN[-exponent] : mantissa * POWERS_OF_TEN[exponent];
    return negative ? -size : size;
  }

  /** Reads the signed digits at the cursor, whatever follows them, or throws. */
  public int integer() {
    int start = at;
    boolean negative = skipSign();
    int first = at;
    mantissa = 0;
    digits();
    if (at == first || mantissa > Integer.MAX_VALUE) {
      boolean tooLarge = at > first;
      at = start;
      throw tooLarge ? error(quotedWord() + " is too large") : expected("a whole number");
    }
    return (int) (negative ? -mantissa : mantissa);
  }

  /** Notes that the word at a position meant nothing to the reader. */
  public void noteUnknown(int position) {
    firstUnknown = firstUnknown < 0 ? position : firstUnknown;
  }

  /** Warns of the first unknown word, which may be a damaged one that mattered. */
  public void warnOfUnknown(Sources sources) {
    if (firstUnknown >= 0) {
      int resume = at;
      at = firstUnknown;
      sources.warn(place() + ": ignoring " + quotedWord() + " and any other unknown words");
      at = resume;
    }
  }

  /** Returns the error for a word at the cursor that should have been a number. */
  public InputException notANumber() {
    boolean comma = quotedWord().indexOf(',') >= 0;
    return expected(comma ? "a number with a decimal point and no comma" : "a number");
  }

  /** Returns the error for a word at the cursor that is not what the format calls for. */
  public InputException expected(String what) {
    return error(
        atEnd()
            ? "the file is cut short: expected " + what
            : "expected " + what + ", but found " + quotedWord());
  }

  /** Returns an error at the cursor's line. */
  public InputException error(String reason) {
    return new InputException(place(), reason);
  }

  /** Returns the cursor's place as {@code file:line}. It counts the lines, so call it seldom. */
  public String place() {
    int line = 1;
    for (int i = 0; i < Math.min(at, text.length); i++) {
      line += text[i] == '\n' || (text[i] == '\r' && byteAt(i + 1) != '\n') ? 1 : 0;
    }
    return file + ":" + line;
  }

  private String quotedWord() {
    int end = at;
    while (byteAt(end) > ' ' && end - at < QUOTED_BYTES) {
      end++;
    }
    return end == at ? "nothing" : Texts.quoted(Texts.decode(text, at, end));
  }

  /** Steps over digits, appends those that fit to the mantissa, and returns how many did. */
  private int digits() {
    long value = mantissa;
    int kept = 0;
    int i = at;
    for (int digit; i < text.length && (digit = text[i] - '0') >= 0 && digit <= 9; i++) {
      if (value < FULL_MANTISSA) {
        value = value * 10 + digit;
        kept++;
      }
    }
    at = i;
    mantissa = value;
    return kept;
  }

  /** Reads an exponent of up to three digits; without any, the cursor stays on the letter. */
  private int exponent() {
    int letter = at++;
    boolean negative = skipSign();
    int first = at;
    int value = 0;
    while (at - first < 3 && byteAt(at) >= '0' && byteAt(at) <= '9') {
      value = value * 10 + text[at++] - '0';
    }
    at = at == first ? letter : at;
    return negative ? -value : value;
  }

  private boolean skipSign() {
    int c = byteAt(at);
    at += c == '-' || c == '+' ? 1 : 0;
    return c == '-';
  }

  private boolean endsNumber() {
    return endsWord(at) || (text[at] == '#' && text[at - 1] != '.');
  }

  private boolean endsWord(int position) {
    int c = byteAt(position);
    return c <= ' ' || (c == '\\' && byteAt(position + 1) <= ' ');
  }

  /** Takes extreme exponents, and the ways in which C libraries print what is not finite. */
  private double unusualNumber(int start) {
    at = start;
    while (!endsWord(at)) {
      at++;
    }
    String word = Texts.decode(text, start, at).toLowerCase(Locale.ROOT);
    String unsigned = word.startsWith("-") || word.startsWith("+") ? word.substring(1) : word;
    if (unsigned.startsWith("nan(") || unsigned.startsWith("1.#") || isNotFinite(unsigned)) {
      return Double.NaN;
    }
    try {
      // Java would also take its own hexadecimal form, and the suffixes "d" and "f".
      if (!word.contains("x") && !word.endsWith("d") && !word.endsWith("f")) {
        int comma = word.indexOf(',');
        boolean decimal = comma >= 0 && commas.isDecimal(start + comma);
        return Double.parseDouble(decimal ? word.replace(',', '.') : word);
      }
    } catch (NumberFormatException e) {
      // The caller sees that the cursor has not moved.
    }
    at = start;
    return Double.NaN;
  }

  private static boolean isNotFinite(String word) {
    return word.equals("nan") || word.equals("inf") || word.equals("infinity");
  }

  /** Steps past the backslash at the cursor and the line's end, if only spaces lie between. */
  private boolean joinLines() {
    int i = at + 1;
    while (byteAt(i) == ' ' || byteAt(i) == '\t') {
      i++;
    }
    boolean last = isLineEnd(byteAt(i));
    at = last ? afterLineEnd(i) : at;
    return last;
  }

  private int afterLineEnd(int end) {
    return Math.min(text.length, end + (byteAt(end) == '\r' && byteAt(end + 1) == '\n' ? 2 : 1));
  }

  private int byteAt(int position) {
    return position < text.length ? text[position] & 0xff : '\n';
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }
}
