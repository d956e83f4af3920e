package dev.rasterizer.tool.compare;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.tool.data.NpyArray;

/** Two arrays, with pictures of them on one scale. */
public final class ArrayPair {
  private final NpyArray expected;
  private final NpyArray actual;
  private final ValueRange range;
  private final Image expectedPicture;
  private final Image actualPicture;

  public ArrayPair(NpyArray expected, NpyArray actual, Workers workers) {
    this.expected = expected;
    this.actual = actual;
    range = new ValueRange(expected, actual);
    expectedPicture = new ArrayPicture(expected, range).draw(workers);
    actualPicture =
        actual == expected ? expectedPicture : new ArrayPicture(actual, range).draw(workers);
  }

  /** Returns a picture of one array, on a scale of its own. */
  public static Image pictureOf(NpyArray array) {
    return new ArrayPair(array, array, Workers.SERIAL).actualPicture;
  }

  public Image expectedPicture() {
    return expectedPicture;
  }

  public Image actualPicture() {
    return actualPicture;
  }

  /**
   * Compares the values. Of the criteria, those that are only for pictures play no part.
   *
   * @throws IllegalArgumentException if the arrays differ in shape or in their kind of number
   */
  public Difference difference(Criteria criteria, Workers workers) {
    if (!expected.shape().equals(actual.shape()) || !expected.type().isSameKindAs(actual.type())) {
      throw new IllegalArgumentException("cannot compare arrays of two shapes or kinds");
    }
    criteria.ignored().checkFits(PictureSize.of(actualPicture));
    ValuePairs values = new ValuePairs(expected, actual, criteria.arrayTolerance());
    Allowance limits = criteria.allowance();
    return new Difference(
        expectedPicture,
        actualPicture,
        new ArrayMarker(values, range, criteria.ignored()),
        new Allowance(limits.maxPixels(), limits.maxPercent(), null),
        workers);
  }
}
