package dev.rasterizer.tool.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Limits on the pixels that differ. Every limit given must hold; with none, no pixel may differ.
 *
 * @param maxPercent of all the picture's pixels, ignored ones included
 * @param maxLevels the most that a channel of any pixel that is not ignored may differ by
 */
public record Allowance(
    @Nullable Long maxPixels, @Nullable Double maxPercent, @Nullable Integer maxLevels) {
  public static final Allowance NONE = new Allowance(null, null, null);

  public Allowance {
    if (maxPixels != null && maxPixels < 0) {
      throw new IllegalArgumentException("a number of pixels must be 0 or more, not " + maxPixels);
    }
    checkRange("a percentage of pixels", maxPercent, 100);
    checkRange("a maximum in levels", maxLevels, 255);
  }

  static void checkRange(String what, @Nullable Number value, int most) {
    if (value != null && !(value.doubleValue() >= 0 && value.doubleValue() <= most)) {
      throw new IllegalArgumentException(what + " must be from 0 to " + most + ", not " + value);
    }
  }

  public Allowance withMaxPixels(long pixels) {
    return new Allowance(pixels, maxPercent, maxLevels);
  }

  public Allowance withMaxPercent(double percent) {
    return new Allowance(maxPixels, percent, maxLevels);
  }

  public Allowance withMaxLevels(int levels) {
    return new Allowance(maxPixels, maxPercent, levels);
  }

  /** A count and a share say the same thing two ways, so either replaces both of the defaults. */
  Allowance or(Allowance defaults) {
    Allowance counts = maxPixels != null || maxPercent != null ? this : defaults;
    return new Allowance(
        counts.maxPixels, counts.maxPercent, maxLevels != null ? maxLevels : defaults.maxLevels);
  }

  /** Returns a sentence for each limit that a picture of {@code pixels} pixels breaks. */
  List<String> brokenBy(DifferenceTally tally, long pixels) {
    long different = tally.count(Mark.DIFFERENT);
    List<String> broken = new ArrayList<>();
    if (maxPixels == null && maxPercent == null && maxLevels == null && different > 0) {
      broken.add("no pixel may differ");
    }
    if (maxPixels != null && different > maxPixels) {
      broken.add("maxPixels is " + maxPixels + ", exceeded by " + (different - maxPixels));
    }
    if (maxPercent != null && different > share(maxPercent, pixels)) {
      long allowed = share(maxPercent, pixels);
      broken.add(
          "maxPercent is "
              + Figures.plain(maxPercent)
              + " ("
              + Figures.count(allowed, "pixel")
              + "), exceeded by "
              + (different - allowed));
    }
    if (maxLevels != null && tally.maxLevels() > maxLevels) {
      broken.add("maxLevels is " + maxLevels + ", exceeded by " + (tally.maxLevels() - maxLevels));
    }
    return List.copyOf(broken);
  }

  /** In decimal, so that 0.57% of 10,000 is 57 and not 56.99... */
  private static long share(double percent, long pixels) {
    return BigDecimal.valueOf(percent)
        .multiply(BigDecimal.valueOf(pixels))
        .movePointLeft(2)
        .longValue();
  }
}
