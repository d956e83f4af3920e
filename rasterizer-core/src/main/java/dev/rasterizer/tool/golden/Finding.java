package dev.rasterizer.tool.golden;

import dev.rasterizer.tool.compare.Measures;
import dev.rasterizer.tool.compare.PictureSize;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that was learnt from checking one picture, without the pixels.
 *
 * @param measures null unless there were two pictures of one size
 * @param reasons the limits that were broken, or the error
 * @param notes other things that may explain it
 * @param warnings the faults that did not stop the input from being read and drawn
 */
public record Finding(
    Outcome outcome,
    @Nullable PictureSize goldenSize,
    @Nullable PictureSize actualSize,
    @Nullable Measures measures,
    List<String> reasons,
    List<ChangedObject> objects,
    List<String> notes,
    List<String> warnings) {
  public Finding {
    reasons = List.copyOf(reasons);
    objects = List.copyOf(objects);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** Makes a finding with no warnings. */
  public Finding(
      Outcome outcome,
      @Nullable PictureSize goldenSize,
      @Nullable PictureSize actualSize,
      @Nullable Measures measures,
      List<String> reasons,
      List<ChangedObject> objects,
      List<String> notes) {
    this(outcome, goldenSize, actualSize, measures, reasons, objects, notes, List.of());
  }

  public static Finding error(String message) {
    return new Finding(Outcome.ERROR, null, null, null, List.of(message), List.of(), List.of());
  }

  /** Returns a finding for pictures that could not be laid over each other. */
  static Finding unmeasured(
      Outcome outcome, @Nullable PictureSize goldenSize, @Nullable PictureSize actualSize) {
    return new Finding(outcome, goldenSize, actualSize, null, List.of(), List.of(), List.of());
  }

  Finding withObjects(List<ChangedObject> sightings) {
    return new Finding(
        outcome, goldenSize, actualSize, measures, reasons, sightings, notes, warnings);
  }

  Finding withNote(String note) {
    List<String> all = new ArrayList<>(notes);
    all.add(note);
    return new Finding(outcome, goldenSize, actualSize, measures, reasons, objects, all, warnings);
  }

  Finding withWarnings(List<String> others) {
    return new Finding(outcome, goldenSize, actualSize, measures, reasons, objects, notes, others);
  }

  public boolean passed() {
    return outcome == Outcome.PASSED;
  }

  /** Returns whether every pixel is exactly as it was. */
  public boolean isIdentical() {
    return measures != null && measures.changedPixels() == 0;
  }

  /** Returns the pixels that count as different: all of the larger picture unless sizes match. */
  public long differentPixels() {
    if (measures != null) {
      return measures.differentPixels();
    }
    return Math.max(
        goldenSize == null ? 0 : goldenSize.pixels(), actualSize == null ? 0 : actualSize.pixels());
  }
}
