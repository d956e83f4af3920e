package dev.rasterizer.tool.compare;

import dev.rasterizer.model.image.Image;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decides, pixel by pixel, which changes count. */
final class Marker {
  private final int[] expected;
  private final int[] actual;
  private final int width;
  private final int toleranceLevels;
  private final double toleranceYiq;
  private final @Nullable Antialiasing antialiasing;
  private final @Nullable IgnoredArea ignored;

  /** Whether every change counts. */
  private final boolean exact;

  Marker(Image expected, Image actual, Criteria criteria) {
    this.expected = expected.argb();
    this.actual = actual.argb();
    width = expected.width();
    Integer levels = criteria.toleranceLevels();
    toleranceLevels = levels == null ? 0 : levels;
    Double threshold = criteria.pixelmatchThreshold();
    toleranceYiq = threshold == null ? -1 : Yiq.distanceAt(threshold);
    antialiasing = criteria.skipsAntialiasing() ? new Antialiasing(expected, actual) : null;
    ignored = criteria.ignored().isEmpty() ? null : criteria.ignored();
    exact = toleranceLevels == 0 && threshold == null && antialiasing == null && ignored == null;
  }

  /** Returns the {@link Mark} of each pixel in a row, or null if the row is unchanged. */
  byte @Nullable [] markRow(int y, DifferenceTally tally) {
    int start = y * width;
    int first = Arrays.mismatch(expected, start, start + width, actual, start, start + width);
    if (first < 0) {
      return null;
    }
    byte[] marks = new byte[width];
    if (exact) {
      tally.addExactRow(expected, actual, y, marks);
      return marks;
    }
    for (int x = first; x < width; x++) {
      if (expected[start + x] != actual[start + x]) {
        marks[x] = mark(expected[start + x], actual[start + x], x, y, tally);
      }
    }
    return marks;
  }

  private byte mark(int before, int after, int x, int y, DifferenceTally tally) {
    int levels = Channels.levelsBetween(before, after);
    byte mark = Mark.DIFFERENT;
    if (ignored != null && ignored.contains(x, y)) {
      mark = Mark.IGNORED;
    } else if (levels <= toleranceLevels
        || (toleranceYiq >= 0 && Yiq.distance(before, after) <= toleranceYiq)) {
      mark = Mark.TOLERATED;
    } else if (antialiasing != null && antialiasing.explains(x, y)) {
      mark = Mark.ANTIALIASED;
    }
    tally.addError(before, after);
    tally.add(mark, levels, x, y);
    return mark;
  }
}
