package dev.rasterizer.tool.compare;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What counts as a different pixel, and how many of them are acceptable. A null setting is one that
 * was not given, so that one set of criteria can fall back on another.
 *
 * @param toleranceLevels a pixel counts only when a channel differs by more than this
 * @param pixelmatchThreshold a pixel counts only when pixelmatch 5 counts it at this threshold
 * @param ignoreAntialiasing unless given, true with a pixelmatch threshold, as in pixelmatch
 * @param ignoreHiddenColor whether only alpha is compared where either picture's alpha is zero
 * @param arrayTolerance takes the place of the four settings before it when arrays are compared
 */
public record Criteria(
    @Nullable Integer toleranceLevels,
    @Nullable Double pixelmatchThreshold,
    @Nullable Boolean ignoreAntialiasing,
    @Nullable Boolean ignoreHiddenColor,
    ArrayTolerance arrayTolerance,
    Allowance allowance,
    IgnoredArea ignored) {
  /** No pixel may differ in any channel. */
  public static final Criteria EXACT =
      new Criteria(null, null, null, null, ArrayTolerance.NONE, Allowance.NONE, IgnoredArea.NONE);

  public Criteria {
    Allowance.checkRange("a tolerance in levels", toleranceLevels, 255);
    Allowance.checkRange("a pixelmatch threshold", pixelmatchThreshold, 1);
  }

  public Criteria withToleranceLevels(int levels) {
    return withPictureSettings(levels, pixelmatchThreshold, ignoreAntialiasing, ignoreHiddenColor);
  }

  public Criteria withPixelmatchThreshold(double threshold) {
    return withPictureSettings(toleranceLevels, threshold, ignoreAntialiasing, ignoreHiddenColor);
  }

  public Criteria withIgnoreAntialiasing(boolean ignore) {
    return withPictureSettings(toleranceLevels, pixelmatchThreshold, ignore, ignoreHiddenColor);
  }

  public Criteria withIgnoreHiddenColor(boolean ignore) {
    return withPictureSettings(toleranceLevels, pixelmatchThreshold, ignoreAntialiasing, ignore);
  }

  public Criteria with(ArrayTolerance newTolerance) {
    return withParts(newTolerance, allowance, ignored);
  }

  public Criteria with(Allowance newAllowance) {
    return withParts(arrayTolerance, newAllowance, ignored);
  }

  public Criteria with(IgnoredArea newIgnored) {
    return withParts(arrayTolerance, allowance, newIgnored);
  }

  /** Returns these criteria, with the settings they lack taken from {@code defaults}. */
  public Criteria or(Criteria defaults) {
    return new Criteria(
        toleranceLevels != null ? toleranceLevels : defaults.toleranceLevels,
        pixelmatchThreshold != null ? pixelmatchThreshold : defaults.pixelmatchThreshold,
        ignoreAntialiasing != null ? ignoreAntialiasing : defaults.ignoreAntialiasing,
        ignoreHiddenColor != null ? ignoreHiddenColor : defaults.ignoreHiddenColor,
        arrayTolerance.or(defaults.arrayTolerance),
        allowance.or(defaults.allowance),
        ignored.and(defaults.ignored));
  }

  /** Returns the keys of the settings that are in force and do not apply to arrays. */
  public List<String> keysOnlyForPictures() {
    List<String> keys = new ArrayList<>();
    addIf(toleranceLevels != null, "toleranceLevels", keys);
    addIf(pixelmatchThreshold != null, "pixelmatchThreshold", keys);
    addIf(ignoreAntialiasing != null && ignoreAntialiasing, "ignoreAntialiasing", keys);
    addIf(skipsHiddenColor(), "ignoreHiddenColor", keys);
    addIf(allowance.maxLevels() != null, "maxLevels", keys);
    return keys;
  }

  /** Returns the keys of the settings that are in force and do not apply to pictures. */
  public List<String> keysOnlyForArrays() {
    List<String> keys = new ArrayList<>();
    addIf(arrayTolerance.absolute() != null, "toleranceAbsolute", keys);
    addIf(arrayTolerance.relative() != null, "toleranceRelative", keys);
    return keys;
  }

  boolean skipsAntialiasing() {
    return ignoreAntialiasing != null ? ignoreAntialiasing : pixelmatchThreshold != null;
  }

  boolean skipsHiddenColor() {
    return ignoreHiddenColor != null && ignoreHiddenColor;
  }

  private static void addIf(boolean given, String key, List<String> keys) {
    if (given) {
      keys.add(key);
    }
  }

  private Criteria withPictureSettings(
      @Nullable Integer levels,
      @Nullable Double threshold,
      @Nullable Boolean antialiasing,
      @Nullable Boolean hiddenColor) {
    return new Criteria(
        levels, threshold, antialiasing, hiddenColor, arrayTolerance, allowance, ignored);
  }

  private Criteria withParts(ArrayTolerance tolerance, Allowance limits, IgnoredArea area) {
    return new Criteria(
        toleranceLevels,
        pixelmatchThreshold,
        ignoreAntialiasing,
        ignoreHiddenColor,
        tolerance,
        limits,
        area);
  }
}
