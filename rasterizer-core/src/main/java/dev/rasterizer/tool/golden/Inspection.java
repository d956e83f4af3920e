package dev.rasterizer.tool.golden;

import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.compare.Difference;
import dev.rasterizer.tool.compare.PictureSize;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finding together with its pictures, which are large: keep it only while it is dealt with. */
public record Inspection(
    Finding finding,
    @Nullable Image golden,
    @Nullable Image actual,
    @Nullable Difference difference) {
  /** Compares two pictures of any sizes. */
  public static Inspection of(Image golden, Image actual, Criteria criteria, Workers workers) {
    PictureSize goldenSize = PictureSize.of(golden);
    PictureSize size = PictureSize.of(actual);
    if (!goldenSize.equals(size)) {
      return new Inspection(
          Finding.unmeasured(Outcome.SIZE_CHANGED, goldenSize, size), golden, actual, null);
    }
    Inspection inspection =
        measured(golden, actual, new Difference(golden, actual, criteria, workers));
    List<String> unused = criteria.keysOnlyForArrays();
    boolean mayMislead =
        !inspection.finding.passed()
            && !unused.isEmpty()
            && criteria.keysOnlyForPictures().isEmpty();
    return mayMislead
        ? inspection.withNote(
            "not applied to pictures: " + String.join(", ", unused) + "; they take toleranceLevels")
        : inspection;
  }

  static Inspection measured(Image golden, Image actual, Difference difference) {
    PictureSize size = PictureSize.of(actual);
    List<String> broken = difference.brokenLimits();
    Outcome outcome = broken.isEmpty() ? Outcome.PASSED : Outcome.CHANGED;
    Finding finding =
        new Finding(
            outcome, size, size, difference.measures(), broken, List.of(), difference.notes());
    return new Inspection(finding, golden, actual, difference);
  }

  static Inspection missing(Image actual) {
    return new Inspection(
        Finding.unmeasured(Outcome.MISSING, null, PictureSize.of(actual)), null, actual, null);
  }

  static Inspection orphaned(@Nullable Image golden) {
    PictureSize size = golden == null ? null : PictureSize.of(golden);
    return new Inspection(Finding.unmeasured(Outcome.ORPHANED, size, null), golden, null, null);
  }

  Inspection withNote(String note) {
    return new Inspection(finding.withNote(note), golden, actual, difference);
  }

  /** Adds to a failure the objects that its pixels show in the scene they came from. */
  public Inspection withObjects(Scene scene, Renderer renderer) {
    PixelRect bounds = difference == null ? null : difference.measures().bounds();
    if (finding.passed() || difference == null || bounds == null) {
      return this;
    }
    Finding named = finding.withObjects(ChangedObject.of(difference, bounds, scene, renderer));
    return new Inspection(named, golden, actual, difference);
  }
}
