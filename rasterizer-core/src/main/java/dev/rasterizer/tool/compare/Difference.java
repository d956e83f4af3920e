package dev.rasterizer.tool.compare;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two pictures of one size, compared. */
public final class Difference {
  private static final int ROWS_PER_TASK = 64;

  private final Image expected;
  private final Image actual;
  private final Marks marks;
  private final Measures measures;
  private final List<String> brokenLimits;

  /**
   * Compares two pictures.
   *
   * @throws IllegalArgumentException if their sizes differ
   * @throws InputException if a mask has another size
   */
  public Difference(Image expected, Image actual, Criteria criteria, Workers workers) {
    PictureSize size = PictureSize.of(expected);
    if (!size.equals(PictureSize.of(actual))) {
      throw new IllegalArgumentException(
          "cannot compare " + size + " with " + PictureSize.of(actual));
    }
    criteria.ignored().checkFits(size);
    this.expected = expected;
    this.actual = actual;
    marks = new Marks(size.height());
    DifferenceTally tally =
        mark(new Marker(expected, actual, criteria), marks, size.height(), workers);
    measures =
        new Measures(
            tally.count(Mark.DIFFERENT),
            tally.count(Mark.TOLERATED),
            tally.count(Mark.ANTIALIASED),
            tally.count(Mark.IGNORED),
            tally.maxLevels(),
            tally.meanLevels(),
            tally.bounds(),
            tally.psnr(size.pixels()),
            tally.isEmpty() ? 1 : new Ssim(expected, actual, marks).mean(workers));
    brokenLimits = criteria.allowance().brokenBy(tally, size.pixels());
  }

  private static DifferenceTally mark(Marker marker, Marks marks, int height, Workers workers) {
    DifferenceTally[] parts = new DifferenceTally[(height + ROWS_PER_TASK - 1) / ROWS_PER_TASK];
    workers.forEach(
        parts.length,
        (worker, task) -> {
          DifferenceTally part = new DifferenceTally();
          for (int y = task * ROWS_PER_TASK;
              y < Math.min((task + 1) * ROWS_PER_TASK, height);
              y++) {
            marks.setRow(y, marker.markRow(y, part));
          }
          parts[task] = part;
        });
    DifferenceTally tally = new DifferenceTally();
    for (DifferenceTally part : parts) {
      tally.add(part);
    }
    return tally;
  }

  public Measures measures() {
    return measures;
  }

  /** Returns a sentence for each limit that was broken; none if the pictures match. */
  public List<String> brokenLimits() {
    return brokenLimits;
  }

  /** Draws the changes over a faded copy of the actual picture. */
  public Image picture(Workers workers) {
    return new DiffPicture(expected, actual, marks).draw(workers);
  }

  /**
   * Sorts the different pixels by a label, such as the id of the object that each shows.
   *
   * @param labels one for each pixel of {@code region}, in rows, from 0 to {@code labelCount - 1}
   * @return the pixels that have each label; null for a label that no different pixel has
   */
  public @Nullable Extent[] byLabel(PixelRect region, int[] labels, int labelCount) {
    @Nullable Extent[] extents = new Extent[labelCount];
    for (int y = region.y(); y < region.bottom(); y++) {
      byte[] row = marks.row(y);
      for (int x = region.x(); row != null && x < region.right(); x++) {
        if (row[x] == Mark.DIFFERENT) {
          int label = labels[(y - region.y()) * region.width() + x - region.x()];
          if (extents[label] == null) {
            extents[label] = new Extent();
          }
          extents[label].add(x, y);
        }
      }
    }
    return extents;
  }
}
