package dev.rasterizer.io.model.points;

import dev.rasterizer.io.model.assembly.Origin;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the layout of a point list from its first lines and from a few throughout it. */
final class PointSurvey {
  private static final int HEAD_POINTS = 200;
  private static final int SPOTS = 64;
  private static final int HEADER_LINES = 64;
  private static final int HEADER_BYTES = 2048;

  /** Without a header, no more columns are kept than these. */
  private static final int MOST_COLUMNS = 15;

  private final PointText text;
  private final boolean commaSeparates;
  private final LineScanner scanner;

  /** Where the first lines with three numbers start. */
  private final IntArrayList head = new IntArrayList();

  /** The number of fields on a line, and which of them are numbers. */
  private record Shape(int fields, long numbers) {}

  PointSurvey(PointText text) {
    this.text = text;
    this.commaSeparates = PointSeparators.commaSeparates(text);
    this.scanner = new LineScanner(text.bytes(), commaSeparates);
    boolean hasPairs = false;
    for (int at = 0, next; at < text.bytes().length && head.size() < HEAD_POINTS; at = next) {
      next = scanner.scan(at);
      hasPairs |= scanner.count == 2 && scanner.numbers == 0b11;
      if (Long.bitCount(scanner.numbers) >= 3) {
        head.add(at);
      }
    }
    if (head.isEmpty()) {
      throw Lookalikes.withoutPoints(text, hasPairs);
    }
  }

  PointLayout layout() {
    PointSeparators.refuseSpacedThousands(text, head);
    Shape usual = usualShape();
    int[] kept = numericFields(usual.numbers);
    long coordinates = PointLayout.coordinateBits(kept);
    long leading = (Long.highestOneBit(coordinates) << 1) - 1;
    head.removeIf((int line) -> (shapeOf(line).numbers & leading) != coordinates);
    int start = head.getInt(0);
    IntArrayList preamble = preamble(start);
    long declared = declared(preamble, usual);
    Lookalikes.refuseAtoms(text, scanner, head, declared >= 0 && preamble.size() == 2);
    ColumnNames names = names(preamble, usual);
    if (names != null) {
      kept = names.kept();
      if (kept.length < usual.fields) {
        text.warn("ignoring the columns " + String.join(", ", names.ignored(usual.fields)));
      }
    } else {
      kept = unnamed(kept);
    }
    ColumnRoles roles = names == null ? null : names.roles();
    return new PointLayout(
        commaSeparates, start, usual.fields, kept, roles, declared, origin(start, kept));
  }

  /** Returns the fields to keep where no header names them. */
  private int[] unnamed(int[] numeric) {
    if (commaSeparates) {
      PointSeparators.refuseTwoUsesOfCommas(text, scanner, head);
    }
    int[] kept = withoutSerialNumber(numeric);
    if (kept[2] - kept[0] > 2) {
      String fields = (kept[0] + 1) + ", " + (kept[1] + 1) + " and " + (kept[2] + 1);
      text.warn("taking columns " + fields + " for x, y and z; those between hold no numbers");
    }
    return kept;
  }

  private Shape shapeOf(int line) {
    scanner.scan(line);
    return new Shape(scanner.count, scanner.numbers);
  }

  /** Of shapes that are as common, a title's is taken last: it comes first, and has words. */
  private Shape usualShape() {
    Map<Shape, Integer> counts = new HashMap<>();
    Shape usual = shapeOf(head.getInt(0));
    for (int i = 0; i < head.size(); i++) {
      Shape shape = shapeOf(head.getInt(i));
      int lead = counts.merge(shape, 1, Integer::sum) - counts.getOrDefault(usual, 0);
      if (lead > 0 || (lead == 0 && Long.bitCount(usual.numbers) < usual.fields)) {
        usual = shape;
      }
    }
    return usual;
  }

  private static int[] numericFields(long numbers) {
    return BitSet.valueOf(new long[] {numbers}).stream().limit(MOST_COLUMNS).toArray();
  }

  /** Returns where the last lines before the points start, the nearest last. */
  private IntArrayList preamble(int start) {
    IntArrayList lines = new IntArrayList();
    for (int at = 0; at < start; at = scanner.scan(at)) {
      if (lines.size() == HEADER_LINES) {
        lines.removeInt(0);
      }
      lines.add(at);
    }
    return lines;
  }

  /** A line before the first point that has numbers, and yet is no point, may be damaged. */
  private long declared(IntArrayList preamble, Shape usual) {
    long declared = -1;
    for (int i = 0; i < preamble.size(); i++) {
      scanner.scan(preamble.getInt(i));
      if (scanner.isCount()) {
        declared = (int) scanner.values[0];
      } else if (Long.bitCount(scanner.numbers) >= 2
          && ((scanner.numbers & 1) == 1 || scanner.count == usual.fields)) {
        text.warn(
            preamble.getInt(i),
            "ignoring " + text.quotedLine(preamble.getInt(i)) + ", which is no point");
      }
    }
    return declared;
  }

  private @Nullable ColumnNames names(IntArrayList preamble, Shape usual) {
    for (int i = preamble.size() - 1; i >= 0; i--) {
      ColumnNames names = ColumnNames.of(text.line(preamble.getInt(i), HEADER_BYTES), usual.fields);
      if (names != null) {
        return fitted(names, preamble.getInt(i), usual);
      }
    }
    return null;
  }

  /** Rows may start with a label that has no heading, as the quoted row names of R do. */
  private @Nullable ColumnNames fitted(ColumnNames written, int header, Shape usual) {
    scanner.scan(head.getInt(0));
    boolean labelled = (usual.numbers & 1) == 0 || (scanner.isQuoted(0) && !scanner.isQuoted(1));
    boolean rowNames = labelled && written.count() == usual.fields - 1;
    ColumnNames names = rowNames ? written.afterUnnamedField() : written;
    if (names.namesOnlyPosition(usual.fields)) {
      return null;
    } else if ((PointLayout.coordinateBits(names.kept()) & ~usual.numbers) != 0) {
      throw text.error(
          header,
          "the columns that it names for x, y and z do not all hold numbers in "
              + text.quotedLine(head.getInt(0)));
    }
    return names;
  }

  /** Surveyors number their points. So do the columns of a grid, but not to the end of the file. */
  private int[] withoutSerialNumber(int[] kept) {
    if (kept.length % 3 == 0 || head.size() < 3 || text.isNamed(".pts")) {
      return kept;
    }
    IntArrayList lines = new IntArrayList(head);
    spots(head.getInt(head.size() - 1), PointLayout.coordinateBits(kept), lines);
    double last = -1;
    boolean measured = false;
    for (int i = 0; i < lines.size(); i++) {
      scanner.scan(lines.getInt(i));
      double serial = scanner.values[kept[0]];
      if (!(serial > last) || !scanner.word(kept[0], 20).matches("\\d+")) {
        return kept;
      }
      last = serial;
      measured |= scanner.word(kept[1], 20).matches(".*[.,].*");
    }
    if (measured) {
      text.warn("taking the first column for the points' numbers; a header line would settle it");
    }
    return measured ? Arrays.copyOfRange(kept, 1, kept.length) : kept;
  }

  /** Adds the starts of some points' lines, spread over all that follows a position. */
  private void spots(int from, long coordinates, IntArrayList lines) {
    int length = text.bytes().length;
    int next = from;
    for (int spot = 0; spot < SPOTS; spot++) {
      int position = (int) (from + (long) (length - from) * spot / SPOTS);
      if (position >= next) {
        int line = scanner.scan(position);
        next = scanner.scan(line);
        if ((scanner.numbers & coordinates) == coordinates) {
          lines.add(line);
        }
      }
    }
  }

  /** Any point near the cloud will do, so a sample finds one. Scanners write 0 0 0 for a miss. */
  private Origin origin(int start, int[] kept) {
    IntArrayList lines = new IntArrayList(head);
    spots(start, PointLayout.coordinateBits(kept), lines);
    double[] positions = new double[3 * lines.size()];
    IntArrayList hits = new IntArrayList();
    for (int i = 0; i < lines.size(); i++) {
      scanner.scan(lines.getInt(i));
      boolean hit = false;
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * i + axis] = scanner.values[kept[axis]];
        hit |= positions[3 * i + axis] != 0;
      }
      if (hit) {
        hits.add(i);
      }
    }
    return Origin.of(positions, hits.elements(), hits.size());
  }
}
