package dev.rasterizer.camera;

import org.jspecify.annotations.Nullable;

/** The nearest and farthest depth drawn; one that is null is fitted to the scene. */
public record DepthRange(@Nullable Double near, @Nullable Double far) {
  /** Both ends fitted to the scene. */
  public static final DepthRange FITTED = new DepthRange(null, null);
}
