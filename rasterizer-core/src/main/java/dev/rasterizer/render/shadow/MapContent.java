package dev.rasterizer.render.shadow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cache key of a shadow map: everything that decides its texels. Maps with equal keys share
 * pages from frame to frame. It refers to no geometry, so cached pages keep no scene alive.
 */
final class MapContent {
  /** Stands for the placement of objects that the casters come from. */
  final Object placement;

  private final int casterSet;
  private final boolean filtered;
  private final double[] layoutTerms;
  private final int hash;

  MapContent(Object placement, int casterSet, boolean filtered, double[] layoutTerms) {
    this.placement = placement;
    this.casterSet = casterSet;
    this.filtered = filtered;
    this.layoutTerms = layoutTerms;
    this.hash = 31 * placement.hashCode() + Arrays.hashCode(layoutTerms);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MapContent that
        && placement == that.placement
        && casterSet == that.casterSet
        && filtered == that.filtered
        && Arrays.equals(layoutTerms, that.layoutTerms);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
