package dev.rasterizer.tool.compare;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks the changes between two arrays. A pixel is different if any of its values is, and a level
 * is 1/255 of the range of the values.
 */
final class ArrayMarker implements RowMarker {
  private final ValuePairs values;
  private final ArrayLayout layout;
  private final ValueRange range;
  private final IgnoredArea ignored;

  ArrayMarker(ValuePairs values, ValueRange range, IgnoredArea ignored) {
    this.values = values;
    this.layout = ArrayLayout.of(values.expected());
    this.range = range;
    this.ignored = ignored;
  }

  @Override
  public byte @Nullable [] markRow(int y, DifferenceTally tally) {
    byte[] marks = null;
    for (int x = 0, length = layout.lengthOfRow(y); x < length; x++) {
      double levels = levelsAt(y * layout.width() + x);
      if (levels > 0) {
        marks = marks == null ? new byte[layout.width()] : marks;
        marks[x] = markChanged(x, y, tally);
        tally.add(marks[x], levels, x, y);
      }
    }
    return marks;
  }

  private byte markChanged(int x, int y, DifferenceTally tally) {
    byte mark = ignored.contains(x, y) ? Mark.IGNORED : Mark.TOLERATED;
    for (int channel = 0; channel < layout.channels(); channel++) {
      int index = layout.indexOf(y * layout.width() + x, channel);
      double distance = values.distance(index);
      if (distance == 0) {
        continue;
      }
      tally.addError(range.levelsOf(distance), /* inAlpha= */ false);
      if (mark != Mark.IGNORED) {
        boolean counts = values.counts(index, distance);
        tally.extremes().add(distance, index, counts);
        mark = counts ? Mark.DIFFERENT : mark;
      }
    }
    return mark;
  }

  @Override
  public double levelsAt(int pixel) {
    double most = 0;
    for (int channel = 0; channel < layout.channels(); channel++) {
      double distance = values.distance(layout.indexOf(pixel, channel));
      most = distance > most ? distance : most;
    }
    return most == 0 ? 0 : range.levelsOf(most);
  }

  @Override
  public long pixels(PictureSize size) {
    return layout.pixels();
  }

  @Override
  public int channels(DifferenceTally tally) {
    return layout.channels();
  }

  @Override
  public List<String> notes(DifferenceTally tally) {
    List<String> notes = new ArrayList<>();
    Extremes extremes = tally.extremes();
    if (extremes.largest.exists()) {
      notes.add("the largest difference is " + describe(extremes.largest));
    }
    Extremes.Peak counted = extremes.largestCounted;
    if (counted.exists() && counted.place != extremes.largest.place) {
      notes.add("the largest beyond the tolerance is " + describe(counted));
    }
    if (extremes.firstNotFinite.exists()) {
      notes.add(
          Figures.count(extremes.notFinite(), "value")
              + " changed to or from NaN or an infinity, the first "
              + values.change(extremes.firstNotFinite.place));
    }
    if (tally.count(Mark.DIFFERENT) > 0 && range.most() > range.least()) {
      notes.add(
          "a level is 1/255 of the range of the values, "
              + Figures.significant(range.least(), 6)
              + " to "
              + Figures.significant(range.most(), 6));
    }
    if (layout.folded() && !tally.isEmpty()) {
      notes.add(
          "the array is too long for a picture, so it is folded into rows of "
              + Figures.count(layout.width(), "pixel"));
    }
    return notes;
  }

  private String describe(Extremes.Peak peak) {
    return values.distanceText(peak.place) + ", " + values.change(peak.place);
  }
}
