package dev.rasterizer.tool.compare;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two pictures of one size, or two arrays of one shape, compared. */
public final class Difference {
  private static final int ROWS_PER_TASK = 64;

  private final Image actual;
  private final RowMarker marker;
  private final Marks marks;
  private final Measures measures;
  private final List<String> brokenLimits;
  private final List<String> notes;

  /**
   * Compares two pictures, at the full depth of each.
   *
   * @throws IllegalArgumentException if their sizes differ
   * @throws InputException if a mask has another size
   */
  public Difference(Image expected, Image actual, Criteria criteria, Workers workers) {
    this(
        expected,
        actual,
        marker(expected, actual, criteria, workers),
        criteria.allowance(),
        workers);
  }

  /** The marker finds the changes. The pictures serve for SSIM and under the diff picture. */
  Difference(Image expected, Image actual, RowMarker marker, Allowance allowance, Workers workers) {
    PictureSize size = PictureSize.of(expected);
    this.actual = actual;
    this.marker = marker;
    marks = new Marks(size.height());
    DifferenceTally tally = mark(marker, marks, size.height(), workers);
    measures =
        new Measures(
            tally.count(Mark.DIFFERENT),
            tally.count(Mark.TOLERATED),
            tally.count(Mark.ANTIALIASED),
            tally.count(Mark.IGNORED),
            tally.maxLevels(),
            tally.meanLevels(),
            tally.bounds(),
            tally.psnr(marker.pixels(size), marker.channels(tally)),
            tally.isEmpty() ? 1 : new Ssim(expected, actual, marks).mean(workers));
    brokenLimits = allowance.brokenBy(tally, marker.pixels(size));
    notes = new ArrayList<>(marker.notes(tally));
    if (tally.hidden() > 0) {
      notes.add("ignored the colour under zero alpha in " + Figures.count(tally.hidden(), "pixel"));
    }
  }

  private static RowMarker marker(
      Image expected, Image actual, Criteria criteria, Workers workers) {
    PictureSize size = PictureSize.of(expected);
    if (!size.equals(PictureSize.of(actual))) {
      throw new IllegalArgumentException(
          "cannot compare " + size + " with " + PictureSize.of(actual));
    }
    criteria.ignored().checkFits(size);
    return expected != actual && (expected.isDeep() || actual.isDeep())
        ? DeepMarker.of(expected, actual, criteria, workers)
        : new Marker(expected, actual, criteria);
  }

  private static DifferenceTally mark(RowMarker marker, Marks marks, int height, Workers workers) {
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

  /** Returns a sentence for each thing that the measures cannot say. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Draws the changes over a faded copy of the actual picture. */
  public Image picture(Workers workers) {
    return new DiffPicture(actual, marker, marks).draw(workers);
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
