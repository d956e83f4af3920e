package dev.rasterizer.io.model.points;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.regex.Pattern;

/** Works out what commas are for, and refuses a file whose separators are also inside numbers. */
final class PointSeparators {
  private static final int VOTING_LINES = 200;
  private static final int LINE_BYTES = 2048;
  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("(^|[;\t])-?\\d{1,3}( \\d{3}){1,4}[.,]\\d+[;\t]");

  private PointSeparators() {}

  /** A comma is a decimal mark only if lines hold three numbers without its help. */
  static boolean commaSeparates(PointText text) {
    LineScanner separating = new LineScanner(text.bytes(), true);
    LineScanner decimal = new LineScanner(text.bytes(), false);
    int votes = 0;
    for (int at = 0, next, seen = 0; at < text.bytes().length && seen < VOTING_LINES; at = next) {
      next = separating.scan(at);
      if (Long.bitCount(separating.numbers) >= 3) {
        seen++;
        decimal.scan(at);
        String line = text.line(at, LINE_BYTES);
        boolean loose = line.contains(", ") || line.contains(" ,") || line.contains(",\t");
        votes += line.indexOf(',') < 0 ? 0 : loose || decimal.count < 3 ? 1 : -1;
      }
    }
    return votes > 0;
  }

  static void refuseSpacedThousands(PointText text, IntArrayList lines) {
    for (int i = 0; i < lines.size(); i++) {
      int line = lines.getInt(i);
      if (SPACED_THOUSANDS.matcher(text.line(line, LINE_BYTES)).find()) {
        throw text.error(
            line,
            "a space in "
                + text.quotedLine(line)
                + " may part thousands or columns; save the numbers without grouping");
      }
    }
  }

  /** In "1,05,2,5,3,25" only fractions start with a zero. */
  static void refuseTwoUsesOfCommas(PointText text, LineScanner scanner, IntArrayList lines) {
    int witness = -1;
    for (int i = 0; i < lines.size(); i++) {
      scanner.scan(lines.getInt(i));
      if (scanner.count < 6 || (scanner.withPoint | scanner.withComma) != 0) {
        return;
      }
      for (int field = 0; field < 6; field++) {
        boolean padded = scanner.word(field, 2).matches("0\\d");
        if (padded && field % 2 == 0) {
          return;
        }
        witness = padded && witness < 0 ? lines.getInt(i) : witness;
      }
    }
    if (witness >= 0) {
      throw text.error(
          witness,
          "the commas in "
              + text.quotedLine(witness)
              + " seem to mark both decimals and columns; save it with semicolons between columns");
    }
  }
}
