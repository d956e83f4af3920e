package dev.rasterizer.io.model.points;

import dev.rasterizer.math.Vec3;
import it.unimi.dsi.fastutil.floats.FloatArrayList;

/** The points in one stretch of the text, which one thread reads. */
final class PointBlock {
  static final int NOWHERE = -1;

  /** A row of columns for each point; positions are measured from the origin. */
  final FloatArrayList rows = new FloatArrayList();

  /** The sum of the lines that count points, and whether there is one. */
  long declared;

  boolean counted;

  /** Where the first line of each kind starts. */
  int firstBroken = NOWHERE;

  int firstText = NOWHERE;
  int firstRagged = NOWHERE;
  int firstWithPoint = NOWHERE;
  int firstWithComma = NOWHERE;

  /** Reads the lines that start from {@code from} and before {@code to}. */
  PointBlock(byte[] text, PointLayout layout, int from, int to) {
    LineScanner scanner = new LineScanner(text, layout.commaSeparates());
    int[] kept = layout.kept();
    long coordinates = PointLayout.coordinateBits(kept);
    Vec3 origin = layout.origin().point();
    float[] row = new float[kept.length];
    for (int at = from, next; at < to && firstBroken == NOWHERE; at = next) {
      next = scanner.scan(at);
      if ((scanner.numbers & coordinates) != coordinates) {
        noteOtherLine(scanner, at, coordinates);
        continue;
      } else if (rows.isEmpty()) {
        int lineBytes = Math.max(next - at, Float.BYTES * row.length);
        rows.ensureCapacity(((to - at) / lineBytes * 9 / 8 + 1) * row.length);
      }
      notePoint(scanner, at, coordinates, layout.fields());
      fill(row, scanner, kept, origin);
      rows.addElements(rows.size(), row);
    }
  }

  private static void fill(float[] row, LineScanner scanner, int[] kept, Vec3 origin) {
    double[] values = scanner.values;
    row[0] = (float) (values[kept[0]] - origin.x());
    row[1] = (float) (values[kept[1]] - origin.y());
    row[2] = (float) (values[kept[2]] - origin.z());
    for (int column = 3; column < row.length; column++) {
      row[column] = kept[column] < scanner.count ? (float) values[kept[column]] : Float.NaN;
    }
  }

  private void notePoint(LineScanner scanner, int at, long coordinates, int fields) {
    if (scanner.count != fields && firstRagged == NOWHERE) {
      firstRagged = at;
    }
    if (firstWithPoint == NOWHERE && (scanner.withPoint & coordinates) != 0) {
      firstWithPoint = at;
    }
    if (firstWithComma == NOWHERE && (scanner.withComma & coordinates) != 0) {
      firstWithComma = at;
    }
  }

  private void noteOtherLine(LineScanner scanner, int at, long coordinates) {
    if (scanner.isCount()) {
      declared += (int) scanner.values[0];
      counted = true;
    } else if ((scanner.numbers & Long.lowestOneBit(coordinates)) != 0
        || Long.bitCount(scanner.numbers & coordinates) == 2) {
      firstBroken = at;
    } else if (scanner.count > 0 && firstText == NOWHERE) {
      firstText = at;
    }
  }
}
