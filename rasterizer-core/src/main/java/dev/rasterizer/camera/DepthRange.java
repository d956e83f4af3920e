package dev.rasterizer.camera;

import org.jspecify.annotations.Nullable;

/**
 * The nearest and farthest depth drawn, in the camera's own measure of depth. A fitted end never
 * cuts anything that lies in front of the eye.
 *
 * @param near null to fit it to the scene. Only a parallel camera takes 0 or less, which lets it
 *     see behind its eye
 * @param far null to fit it to the scene
 */
public record DepthRange(@Nullable Double near, @Nullable Double far) {
  /** Both ends fitted to the scene. */
  public static final DepthRange FITTED = new DepthRange(null, null);

  /**
   * Checks the ends.
   *
   * @throws IllegalArgumentException if one is not finite, or they leave nothing between them
   */
  public DepthRange {
    if (near != null) {
      Checks.finite("near", near);
    }
    if (far != null) {
      Checks.finite("far", far);
      if (far <= (near == null ? 0 : near)) {
        throw new IllegalArgumentException(
            "far must be more than " + (near == null ? "0" : "near, " + near) + ", not " + far);
      }
    }
  }

  /** Returns the range with both ends given. */
  public static DepthRange of(double near, double far) {
    return new DepthRange(near, far);
  }
}
