package dev.rasterizer.tool.golden;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.tool.compare.ArrayPair;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.compare.PictureSize;
import dev.rasterizer.tool.data.NpyArray;
import java.util.ArrayList;
import java.util.List;

/** Compares two arrays, and gives pictures of them where an inspection has pictures. */
public final class ArrayInspection {
  private ArrayInspection() {}

  /** Compares arrays of any shapes and types. The criteria that are in levels play no part. */
  public static Inspection of(
      NpyArray golden, NpyArray actual, Criteria criteria, Workers workers) {
    ArrayPair pair = new ArrayPair(golden, actual, workers);
    boolean oneShape = golden.shape().equals(actual.shape());
    List<String> changes = new ArrayList<>();
    if (!oneShape) {
      changes.add("the shape was " + golden.shapeText() + " and is now " + actual.shapeText());
    }
    if (golden.type() != actual.type()) {
      changes.add(
          "the dtype was " + golden.type().label() + " and is now " + actual.type().label());
    }
    if (!oneShape || !golden.type().isSameKindAs(actual.type())) {
      return incomparable(pair.expectedPicture(), pair.actualPicture(), changes);
    }
    Inspection inspection =
        Inspection.measured(
            pair.expectedPicture(), pair.actualPicture(), pair.difference(criteria, workers));
    for (String change : changes) {
      inspection = inspection.withNote(change);
    }
    return mayMislead(criteria, inspection.finding())
        ? inspection.withNote(
            "not applied to arrays: "
                + String.join(", ", criteria.keysOnlyForPictures())
                + "; they take toleranceAbsolute and toleranceRelative")
        : inspection;
  }

  private static Inspection incomparable(Image golden, Image actual, List<String> changes) {
    PictureSize goldenSize = PictureSize.of(golden);
    PictureSize size = PictureSize.of(actual);
    List<String> none = List.of();
    Finding finding =
        goldenSize.equals(size)
            ? new Finding(Outcome.CHANGED, size, size, null, changes, List.of(), none)
            : new Finding(Outcome.SIZE_CHANGED, goldenSize, size, null, none, List.of(), changes);
    return new Inspection(finding, golden, actual, null);
  }

  /** Returns whether someone could take a setting for pictures to have had a say in a verdict. */
  private static boolean mayMislead(Criteria criteria, Finding finding) {
    if (finding.passed()) {
      return finding.differentPixels() > 0 && criteria.allowance().maxLevels() != null;
    }
    return !criteria.keysOnlyForPictures().isEmpty() && criteria.keysOnlyForArrays().isEmpty();
  }
}
