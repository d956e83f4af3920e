package dev.rasterizer.light;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.base.limits.Limits;

/**
 * How a light casts shadows.
 *
 * @param filter how the shadow map is read
 * @param size texels along the side of the one map or cube face, or 0 to match the picture's pixels
 */
public record Shadow(Filter filter, int size) {
  /** No shadow. */
  public static final Shadow NONE = new Shadow(Filter.NONE, 0);

  /** Filtered shadows at a resolution that follows the picture's. */
  public static final Shadow AUTO = new Shadow(Filter.PCF, 0);

  /** How a shadow map is read. */
  public enum Filter {
    /** The light passes through everything. */
    NONE,
    /** One comparison with the nearest texel. */
    HARD,
    /** Four bilinear comparisons, half a texel from the point. */
    PCF
  }

  /** Checks the size. */
  public Shadow {
    requireNonNull(filter, "filter");
    if (size < 0 || size > Limits.SHADOW_SIDE) {
      throw new IllegalArgumentException(
          "a shadow map's size must be from 0 to " + Limits.SHADOW_SIDE + ", not " + size);
    }
  }
}
