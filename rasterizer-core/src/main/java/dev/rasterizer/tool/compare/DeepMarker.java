package dev.rasterizer.tool.compare;

import static dev.rasterizer.model.image.DeepPixels.ALPHA;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.DeepPixels;
import dev.rasterizer.model.image.Image;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Marks the changes between two pictures, of which at least one has over 8 bits to a sample. */
final class DeepMarker implements RowMarker {
  /** A level of 255 is this many steps of 65,535. */
  private static final int STEPS_PER_LEVEL = 257;

  private final DeepPixels expected;
  private final DeepPixels actual;
  private final int width;
  private final boolean inSteps;
  private final PixelJudge judge;

  private DeepMarker(DeepPixels expected, DeepPixels actual, int width, PixelJudge judge) {
    this.expected = expected;
    this.actual = actual;
    this.width = width;
    this.judge = judge;
    inSteps = expected.fitsSixteenBits() && actual.fitsSixteenBits();
  }

  static RowMarker of(Image expected, Image actual, Criteria criteria, Workers workers) {
    DeepPixels[] both = new DeepPixels[2];
    workers.forEach(2, (worker, i) -> both[i] = (i == 0 ? expected : actual).deepPixels());
    PixelJudge judge = new PixelJudge(expected, actual, criteria);
    return new DeepMarker(both[0], both[1], expected.width(), judge);
  }

  @Override
  public byte @Nullable [] markRow(int y, DifferenceTally tally) {
    byte[] marks = null;
    for (int x = 0; x < width; x++) {
      byte mark = mark(x, y, tally);
      if (mark != Mark.SAME) {
        marks = marks == null ? new byte[width] : marks;
        marks[x] = mark;
      }
    }
    return marks;
  }

  private byte mark(int x, int y, DifferenceTally tally) {
    int pixel = y * width + x;
    double most = 0;
    for (int channel = 0; channel <= ALPHA; channel++) {
      double levels = levels(pixel, channel);
      if (levels > 0) {
        tally.addError(levels, channel == ALPHA);
        most = Math.max(most, levels);
      }
    }
    if (most == 0) {
      return Mark.SAME;
    }
    double levels = isHidden(pixel) ? levels(pixel, ALPHA) : most;
    byte mark = judge.mark(levels, x, y, tally);
    if (mark == Mark.DIFFERENT || mark == Mark.TOLERATED) {
      tally.extremes().add(levels, pixel, mark == Mark.DIFFERENT);
    }
    return mark;
  }

  @Override
  public double levelsAt(int pixel) {
    double most = 0;
    for (int channel = isHidden(pixel) ? ALPHA : 0; channel <= ALPHA; channel++) {
      most = Math.max(most, levels(pixel, channel));
    }
    return Math.min(most, 255);
  }

  @Override
  public List<String> notes(DifferenceTally tally) {
    List<String> notes = new ArrayList<>();
    Extremes extremes = tally.extremes();
    if (extremes.largest.exists()) {
      double levels = extremes.largest.distance;
      String exact =
          inSteps
              ? Figures.grouped(Math.round(levels * STEPS_PER_LEVEL)) + " of 65,535"
              : Figures.significant(levels / 255, 6) + " of 1";
      notes.add(
          "at full depth the largest difference is "
              + exact
              + " ("
              + Figures.significant(levels, 6)
              + (levels == 1 ? " level), at " : " levels), at ")
              + place(extremes.largest));
    }
    if (extremes.firstNotFinite.exists()) {
      notes.add(
          Figures.count(extremes.notFinite(), "pixel")
              + " changed to or from NaN or an infinity, the first at "
              + place(extremes.firstNotFinite));
    }
    return notes;
  }

  private String place(Extremes.Peak peak) {
    return peak.place % width + "," + peak.place / width;
  }

  private boolean isHidden(int pixel) {
    return judge.skipsHiddenColor()
        && (expected.sample(pixel, ALPHA) == 0 || actual.sample(pixel, ALPHA) == 0);
  }

  /** Going by whole steps keeps a change of exactly N levels from coming out just over N. */
  private double levels(int pixel, int channel) {
    double distance =
        Extremes.distance(expected.sample(pixel, channel), actual.sample(pixel, channel));
    if (distance == 0 || Double.isInfinite(distance)) {
      return distance;
    }
    return inSteps
        ? Math.rint(distance * 65535) / STEPS_PER_LEVEL
        : Math.min(distance * 255, Double.MAX_VALUE);
  }
}
