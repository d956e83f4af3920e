package dev.rasterizer;

import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.compare.IgnoredArea;

/**
 * How far two pictures may differ and still match. Start from {@link #EXACT}; each method returns a
 * new tolerance. Every limit that is set must hold, and with none set no pixel may differ.
 *
 * <pre>{@code
 * Tolerance.EXACT.toleranceLevels(2).maxPercent(0.1)
 * }</pre>
 */
public final class Tolerance {
  /** Every channel of every pixel must be the same, alpha included. */
  public static final Tolerance EXACT = new Tolerance(Criteria.EXACT);

  private final Criteria criteria;

  private Tolerance(Criteria criteria) {
    this.criteria = criteria;
  }

  /**
   * Counts a pixel as different only if a channel differs by more than this.
   *
   * @param levels from 0 to 255
   * @return the new tolerance
   */
  public Tolerance toleranceLevels(int levels) {
    return new Tolerance(criteria.withToleranceLevels(levels));
  }

  /**
   * Counts pixels as pixelmatch 5 does. Like it, this ignores anti-aliased edges unless told not
   * to.
   *
   * @param threshold from 0 to 1; pixelmatch's default is 0.1
   * @return the new tolerance
   */
  public Tolerance pixelmatchThreshold(double threshold) {
    return new Tolerance(criteria.withPixelmatchThreshold(threshold));
  }

  /**
   * Leaves out the pixels that look like anti-aliased edges.
   *
   * @param ignore whether to leave them out
   * @return the new tolerance
   */
  public Tolerance ignoreAntialiasing(boolean ignore) {
    return new Tolerance(criteria.withIgnoreAntialiasing(ignore));
  }

  /**
   * Compares only alpha wherever either picture's alpha is zero, since no colour shows there.
   *
   * @param ignore whether to leave that colour out
   * @return the new tolerance
   */
  public Tolerance ignoreHiddenColor(boolean ignore) {
    return new Tolerance(criteria.withIgnoreHiddenColor(ignore));
  }

  /**
   * Leaves out one more rectangle.
   *
   * @param region the rectangle, which may reach past the picture
   * @return the new tolerance
   */
  public Tolerance ignoreRegion(Region region) {
    return ignoring(IgnoredArea.of(region.spec()));
  }

  /**
   * Leaves out the pixels that are white in a mask.
   *
   * @param mask a picture of the same size as those compared
   * @return the new tolerance
   */
  public Tolerance ignoreMask(Picture mask) {
    return ignoring(IgnoredArea.of(new IgnoredArea.Mask(null, mask.image())));
  }

  /**
   * Lets a number of pixels differ.
   *
   * @param pixels 0 or more
   * @return the new tolerance
   */
  public Tolerance maxPixels(long pixels) {
    return new Tolerance(criteria.with(criteria.allowance().withMaxPixels(pixels)));
  }

  /**
   * Lets a share of the pixels differ.
   *
   * @param percent from 0 to 100
   * @return the new tolerance
   */
  public Tolerance maxPercent(double percent) {
    return new Tolerance(criteria.with(criteria.allowance().withMaxPercent(percent)));
  }

  /**
   * Fails any pixel that is not ignored and differs by more than this, however few there are.
   *
   * @param levels from 0 to 255
   * @return the new tolerance
   */
  public Tolerance maxLevels(int levels) {
    return new Tolerance(criteria.with(criteria.allowance().withMaxLevels(levels)));
  }

  private Tolerance ignoring(IgnoredArea area) {
    return new Tolerance(criteria.with(criteria.ignored().and(area)));
  }

  Criteria criteria() {
    return criteria;
  }
}
