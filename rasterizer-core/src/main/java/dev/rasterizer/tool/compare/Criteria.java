package dev.rasterizer.tool.compare;

import org.jspecify.annotations.Nullable;

/**
 * What counts as a different pixel, and how many of them are acceptable. A null setting is one that
 * was not given, so that one set of criteria can fall back on another.
 *
 * @param toleranceLevels a pixel counts only when a channel differs by more than this
 * @param pixelmatchThreshold a pixel counts only when pixelmatch 5 counts it at this threshold
 * @param ignoreAntialiasing unless given, true with a pixelmatch threshold, as in pixelmatch
 */
public record Criteria(
    @Nullable Integer toleranceLevels,
    @Nullable Double pixelmatchThreshold,
    @Nullable Boolean ignoreAntialiasing,
    Allowance allowance,
    IgnoredArea ignored) {
  /** No pixel may differ in any channel. */
  public static final Criteria EXACT =
      new Criteria(null, null, null, Allowance.NONE, IgnoredArea.NONE);

  public Criteria {
    Allowance.checkRange("a tolerance in levels", toleranceLevels, 255);
    Allowance.checkRange("a pixelmatch threshold", pixelmatchThreshold, 1);
  }

  public Criteria withToleranceLevels(int levels) {
    return new Criteria(levels, pixelmatchThreshold, ignoreAntialiasing, allowance, ignored);
  }

  public Criteria withPixelmatchThreshold(double threshold) {
    return new Criteria(toleranceLevels, threshold, ignoreAntialiasing, allowance, ignored);
  }

  public Criteria withIgnoreAntialiasing(boolean ignore) {
    return new Criteria(toleranceLevels, pixelmatchThreshold, ignore, allowance, ignored);
  }

  public Criteria with(Allowance newAllowance) {
    return new Criteria(
        toleranceLevels, pixelmatchThreshold, ignoreAntialiasing, newAllowance, ignored);
  }

  public Criteria with(IgnoredArea newIgnored) {
    return new Criteria(
        toleranceLevels, pixelmatchThreshold, ignoreAntialiasing, allowance, newIgnored);
  }

  /** Returns these criteria, with the settings they lack taken from {@code defaults}. */
  public Criteria or(Criteria defaults) {
    return new Criteria(
        toleranceLevels != null ? toleranceLevels : defaults.toleranceLevels,
        pixelmatchThreshold != null ? pixelmatchThreshold : defaults.pixelmatchThreshold,
        ignoreAntialiasing != null ? ignoreAntialiasing : defaults.ignoreAntialiasing,
        allowance.or(defaults.allowance),
        ignored.and(defaults.ignored));
  }

  boolean skipsAntialiasing() {
    return ignoreAntialiasing != null ? ignoreAntialiasing : pixelmatchThreshold != null;
  }
}
