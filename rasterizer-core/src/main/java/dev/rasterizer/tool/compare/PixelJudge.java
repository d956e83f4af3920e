package dev.rasterizer.tool.compare;

import dev.rasterizer.model.image.Image;
import org.jspecify.annotations.Nullable;

/** Applies criteria to one changed pixel of two pictures. */
final class PixelJudge {
  private final int[] expected;
  private final int[] actual;
  private final int width;
  private final int toleranceLevels;
  private final double toleranceYiq;
  private final @Nullable Antialiasing antialiasing;
  private final @Nullable IgnoredArea ignored;
  private final boolean skipsHiddenColor;

  PixelJudge(Image expected, Image actual, Criteria criteria) {
    this.expected = expected.argb();
    this.actual = actual.argb();
    width = expected.width();
    Integer levels = criteria.toleranceLevels();
    toleranceLevels = levels == null ? 0 : levels;
    Double threshold = criteria.pixelmatchThreshold();
    toleranceYiq = threshold == null ? -1 : Yiq.distanceAt(threshold);
    antialiasing = criteria.skipsAntialiasing() ? new Antialiasing(expected, actual) : null;
    ignored = criteria.ignored().isEmpty() ? null : criteria.ignored();
    skipsHiddenColor = criteria.skipsHiddenColor();
  }

  /** Returns whether every change counts. */
  boolean isExact() {
    return toleranceLevels == 0
        && toleranceYiq < 0
        && antialiasing == null
        && ignored == null
        && !skipsHiddenColor;
  }

  /** Returns whether only alpha is compared where either picture's alpha is zero. */
  boolean skipsHiddenColor() {
    return skipsHiddenColor;
  }

  /**
   * Returns a changed pixel's {@link Mark}, and adds it to a tally.
   *
   * @param levels its largest difference; 0 if only hidden colour changed
   */
  byte mark(double levels, int x, int y, DifferenceTally tally) {
    byte mark;
    if (ignored != null && ignored.contains(x, y)) {
      mark = Mark.IGNORED;
    } else if (levels == 0) {
      mark = Mark.IGNORED;
      tally.addHidden();
    } else {
      mark = levels <= toleranceLevels ? Mark.TOLERATED : asPixelmatch(levels, x, y);
    }
    tally.add(mark, levels, x, y);
    return mark;
  }

  /** Pixelmatch sees 8-bit pixels, so it cannot excuse a change that clamping hid from them. */
  private byte asPixelmatch(double levels, int x, int y) {
    if (toleranceYiq < 0 && antialiasing == null) {
      return Mark.DIFFERENT;
    }
    int before = expected[y * width + x];
    int after = actual[y * width + x];
    if (levels > Channels.levelsBetween(before, after) + 1) {
      return Mark.DIFFERENT;
    }
    if (toleranceYiq >= 0 && Yiq.distance(before, after) <= toleranceYiq) {
      return Mark.TOLERATED;
    }
    return antialiasing != null && antialiasing.explains(x, y) ? Mark.ANTIALIASED : Mark.DIFFERENT;
  }
}
