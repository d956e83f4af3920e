package dev.rasterizer;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.tool.compare.Measures;
import dev.rasterizer.tool.golden.Explanation;
import dev.rasterizer.tool.golden.Finding;
import dev.rasterizer.tool.golden.Inspection;
import java.util.Optional;

/**
 * How two pictures differ. {@link #toString} says it in words. Pictures that came from sources with
 * more than 8 bits to a sample are compared at that depth.
 */
public final class Comparison {
  private final Inspection inspection;

  private Comparison(Inspection inspection) {
    this.inspection = inspection;
  }

  /**
   * Compares two pictures exactly.
   *
   * @param expected the picture as it ought to be
   * @param actual the picture as it is
   * @return the comparison
   */
  public static Comparison of(Picture expected, Picture actual) {
    return of(expected, actual, Tolerance.EXACT);
  }

  /**
   * Compares two pictures, on the calling thread.
   *
   * @param expected the picture as it ought to be
   * @param actual the picture as it is
   * @param tolerance how far they may differ
   * @return the comparison
   */
  public static Comparison of(Picture expected, Picture actual, Tolerance tolerance) {
    return new Comparison(
        Inspection.of(expected.inFull(), actual.inFull(), tolerance.criteria(), Workers.SERIAL));
  }

  /** {@return whether the pictures have one size and are within the tolerance} */
  public boolean matches() {
    return inspection.finding().passed();
  }

  /**
   * {@return the pixels that count as different; if sizes differ, all those of the larger picture}
   */
  public long differentPixels() {
    return inspection.finding().differentPixels();
  }

  /**
   * {@return the largest channel difference in a pixel that is not ignored, in 255ths and rounded
   * up; 255 if sizes differ}
   */
  public int maxLevels() {
    Measures measures = inspection.finding().measures();
    return measures == null ? 255 : measures.maxLevels();
  }

  /**
   * {@return the peak signal-to-noise ratio in decibels: infinite if identical, NaN if sizes
   * differ}
   */
  public double psnr() {
    Measures measures = inspection.finding().measures();
    return measures == null ? Double.NaN : measures.psnr();
  }

  /** {@return the structural similarity: 1 if identical, NaN if sizes differ} */
  public double ssim() {
    Measures measures = inspection.finding().measures();
    return measures == null ? Double.NaN : measures.ssim();
  }

  /**
   * {@return the changes in colour over a faded copy of the actual picture, unless sizes differ}
   */
  public Optional<Picture> diffPicture() {
    return Optional.ofNullable(inspection.difference())
        .map(difference -> new Picture(difference.picture(Workers.SERIAL)));
  }

  @Override
  public String toString() {
    Finding finding = inspection.finding();
    return finding.isIdentical()
        ? "identical"
        : finding.outcome().label() + Explanation.indented(finding);
  }
}
