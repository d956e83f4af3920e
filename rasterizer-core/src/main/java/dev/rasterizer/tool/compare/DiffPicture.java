package dev.rasterizer.tool.compare;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;

/**
 * Paints a comparison. Different pixels run from orange (one level) to deep red (255), so even the
 * smallest change is plain to see; changes that do not count are in cool colours.
 */
final class DiffPicture {
  private static final int TOLERATED = 0xff7fb2f0;
  private static final int ANTIALIASED = 0xff35c2b0;
  private static final int IGNORED = 0xffb9a5dd;

  private final Image actual;
  private final RowMarker marker;
  private final Marks marks;

  DiffPicture(Image actual, RowMarker marker, Marks marks) {
    this.actual = actual;
    this.marker = marker;
    this.marks = marks;
  }

  Image draw(Workers workers) {
    int[] argb = new int[actual.argb().length];
    workers.forEach(actual.height(), (worker, y) -> drawRow(y, argb));
    return new Image(actual.width(), actual.height(), argb);
  }

  private void drawRow(int y, int[] argb) {
    int[] after = actual.argb();
    int start = y * actual.width();
    byte[] row = marks.row(y);
    for (int x = 0; x < actual.width(); x++) {
      argb[start + x] =
          switch (row == null ? Mark.SAME : row[x]) {
            case Mark.SAME -> faded(after[start + x]);
            case Mark.TOLERATED -> TOLERATED;
            case Mark.ANTIALIASED -> ANTIALIASED;
            case Mark.IGNORED -> IGNORED;
            default -> heat(marker.levelsAt(start + x));
          };
    }
  }

  private static int faded(int argb) {
    return 0xff000000 | 0x010101 * (192 + Channels.luma(argb) / 4);
  }

  /** The square root gives the small differences, which are the common ones, more of the ramp. */
  private static int heat(double levels) {
    double heat = Math.sqrt(levels / 255.0);
    return 0xff000000 | (int) (255 - 75 * heat) << 16 | (int) (130 * (1 - heat)) << 8;
  }
}
