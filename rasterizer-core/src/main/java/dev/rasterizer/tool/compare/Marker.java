package dev.rasterizer.tool.compare;

import dev.rasterizer.model.image.Image;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Marks the changes between two 8-bit pictures. */
final class Marker implements RowMarker {
  private final int[] expected;
  private final int[] actual;
  private final int width;
  private final PixelJudge judge;

  Marker(Image expected, Image actual, Criteria criteria) {
    this.expected = expected.argb();
    this.actual = actual.argb();
    width = expected.width();
    judge = new PixelJudge(expected, actual, criteria);
  }

  @Override
  public byte @Nullable [] markRow(int y, DifferenceTally tally) {
    int start = y * width;
    int first = Arrays.mismatch(expected, start, start + width, actual, start, start + width);
    if (first < 0) {
      return null;
    }
    byte[] marks = new byte[width];
    if (judge.isExact()) {
      tally.addExactRow(expected, actual, y, marks);
      return marks;
    }
    for (int x = first; x < width; x++) {
      if (expected[start + x] != actual[start + x]) {
        tally.addError(expected[start + x], actual[start + x]);
        marks[x] = judge.mark(levelsAt(start + x), x, y, tally);
      }
    }
    return marks;
  }

  @Override
  public double levelsAt(int pixel) {
    int before = expected[pixel];
    int after = actual[pixel];
    boolean hidden = judge.skipsHiddenColor() && (before >>> 24 == 0 || after >>> 24 == 0);
    return hidden ? (before | after) >>> 24 : Channels.levelsBetween(before, after);
  }
}
