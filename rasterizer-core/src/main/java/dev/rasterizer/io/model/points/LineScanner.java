package dev.rasterizer.io.model.points;

import dev.rasterizer.io.file.Texts;
import java.util.Arrays;

/** Splits lines into fields and reads their numbers, allocating nothing for an ordinary line. */
final class LineScanner {
  /** Fields past these are not read; one bit of a long stands for each. */
  static final int MOST_FIELDS = 64;

  /** Every power of ten that a double holds exactly. */
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** A mantissa below this has room for another digit. */
  private static final long FULL_MANTISSA = 100_000_000_000_000_000L;

  private static final byte IN_FIELD = 0;
  private static final byte BLANK = 1;
  private static final byte SEPARATOR = 2;
  private static final byte LINE_END = 3;

  /** The fields of the last line; NaN for those that are no numbers. */
  final double[] values = new double[MOST_FIELDS];

  /** Where each field starts. */
  final int[] starts = new int[MOST_FIELDS];

  /** The number of fields, without empty ones at the end. */
  int count;

  /** A bit for each field that is a number. */
  long numbers;

  /** A bit for each number whose decimal mark is a point, and for each whose mark is a comma. */
  long withPoint;

  long withComma;

  private final byte[] text;
  private final byte[] kinds = new byte[256];
  private final int otherDecimalMark;
  private int at;
  private long mantissa;
  private int mark;

  /** A comma that does not separate fields is a decimal mark. */
  LineScanner(byte[] text, boolean commaSeparates) {
    this.text = text;
    this.otherDecimalMark = commaSeparates ? '.' : ',';
    Arrays.fill(kinds, 0, ' ' + 1, BLANK);
    "()[]".chars().forEach(c -> kinds[c] = BLANK);
    (commaSeparates ? ";|," : ";|").chars().forEach(c -> kinds[c] = SEPARATOR);
    "\r\n".chars().forEach(c -> kinds[c] = LINE_END);
  }

  /** Reads the line that starts at a position, and returns where the next starts. */
  int scan(int start) {
    at = start;
    count = 0;
    numbers = 0;
    withPoint = 0;
    withComma = 0;
    boolean filled = false;
    for (int field = 0; field < MOST_FIELDS; ) {
      int c = byteAt(at);
      byte kind = kinds[c];
      if (kind == BLANK) {
        at++;
      } else if (kind == SEPARATOR) {
        if (!filled) {
          values[field++] = Double.NaN;
        }
        filled = false;
        at++;
      } else if (kind == LINE_END || startsComment(c)) {
        break;
      } else {
        readField(field++, c == '"');
        count = field;
        filled = true;
      }
    }
    while (kinds[byteAt(at)] != LINE_END) {
      at++;
    }
    return at + (byteAt(at) == '\r' && byteAt(at + 1) == '\n' ? 2 : 1);
  }

  /** Returns whether the last line holds one whole number alone, as a count of points does. */
  boolean isCount() {
    return count == 1 && values[0] >= 0 && values[0] == Math.rint(values[0]);
  }

  boolean isQuoted(int field) {
    return byteAt(starts[field]) == '"';
  }

  /** Returns the first few characters of a field, without quotes. */
  String word(int field, int most) {
    int end = starts[field];
    while (end - starts[field] < most && kinds[byteAt(end)] == IN_FIELD) {
      end++;
    }
    return Texts.decode(text, starts[field], end).replace("\"", "");
  }

  private boolean startsComment(int c) {
    return c == '#' ? !isSpreadsheetError() : c == '/' && byteAt(at + 1) == '/';
  }

  /** Returns whether the word at the cursor is like #N/A or #DIV/0!. */
  private boolean isSpreadsheetError() {
    int end = at + 1;
    while ((byteAt(end) >= 'A' && byteAt(end) <= 'Z') || byteAt(end) == '/' || byteAt(end) == '0') {
      end++;
    }
    boolean marked = byteAt(end) == '!' || byteAt(end) == '?';
    return end - at > 3 && (marked || (end - at == 4 && byteAt(at + 2) == '/'));
  }

  private void readField(int field, boolean quoted) {
    starts[field] = at;
    at += quoted ? 1 : 0;
    double value = number(quoted ? ',' : otherDecimalMark);
    boolean closed = !quoted || byteAt(at) == '"';
    at += quoted && closed ? 1 : 0;
    if (!Double.isNaN(value) && closed && kinds[byteAt(at)] != IN_FIELD && !isBracketed(field)) {
      setNumber(field, value, mark);
      return;
    }
    while (!closed && byteAt(at) != '"' && kinds[byteAt(at)] != LINE_END) {
      at++;
    }
    while (kinds[byteAt(at)] == IN_FIELD) {
      at++;
    }
    values[field] = Double.NaN;
    if (isNotFinite(starts[field])) {
      numbers |= 1L << field;
    } else {
      readAsDisplayed(field);
    }
  }

  private void readAsDisplayed(int field) {
    int start = starts[field] - (isBracketed(field) ? 1 : 0);
    int last = byteAt(at - (byteAt(at - 1) == '"' && at > start + 1 ? 2 : 1));
    int first = byteAt(start);
    boolean label = first >= 'A' && first <= 'z';
    if (!label
        && (last == ')' || (last >= '0' && last <= '9'))
        && at - start <= DisplayedNumbers.MOST_BYTES) {
      DisplayedNumbers.Reading reading = DisplayedNumbers.read(Texts.decode(text, start, at));
      if (!Double.isNaN(reading.value())) {
        setNumber(field, reading.value(), reading.mark());
      }
    }
  }

  private boolean isBracketed(int field) {
    return byteAt(at) == ')' && starts[field] > 0 && text[starts[field] - 1] == '(';
  }

  private void setNumber(int field, double value, int decimalMark) {
    values[field] = value;
    numbers |= 1L << field;
    withPoint |= decimalMark == '.' ? 1L << field : 0;
    withComma |= decimalMark == ',' ? 1L << field : 0;
  }

  /** Reads a number, to within a few units in the last place, or returns NaN. */
  private double number(int decimalMark) {
    boolean negative = skipSign();
    mantissa = 0;
    int first = at;
    int exponent = -digits();
    int length = at - first;
    exponent += length;
    mark = byteAt(at);
    if (mark == '.' || mark == decimalMark) {
      first = ++at;
      exponent -= digits();
      length += at - first;
    } else {
      mark = 0;
    }
    if (length == 0) {
      return Double.NaN;
    }
    int letter = byteAt(at) | 0x20;
    double size = scaled(letter == 'e' || letter == 'd' ? exponent + exponent() : exponent);
    return negative ? -size : size;
  }

  private double scaled(int exponent) {
    if (Math.abs(exponent) >= POWERS_OF_TEN.length) {
      return mantissa == 0 ? 0 : mantissa * StrictMath.pow(10, exponent);
    }
    return exponent < 0 ? mantissa / POWERS_OF_TEN[-exponent] : mantissa * POWERS_OF_TEN[exponent];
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

  /** Depth cameras write these for the pixels that saw nothing. */
  private boolean isNotFinite(int start) {
    int i = start + (byteAt(start) == '-' || byteAt(start) == '+' ? 1 : 0);
    int word = byteAt(i) << 16 | byteAt(i + 1) << 8 | byteAt(i + 2) | 0x202020;
    return at - i == 3
        ? word == ('n' << 16 | 'a' << 8 | 'n') || word == ('i' << 16 | 'n' << 8 | 'f')
        : byteAt(i) == '1' && byteAt(i + 1) == '.' && byteAt(i + 2) == '#';
  }

  private int byteAt(int position) {
    return position < text.length ? text[position] & 0xff : '\n';
  }
}
