package dev.rasterizer.render.view;

import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.math.Vec3;
import java.util.Objects;

/** What the curved projections share: axes, an image size and a depth range. */
abstract class CurvedProjection implements Projection.Curved {
  final Axes axes;
  final ImageSize size;
  private final double near;
  private final double far;

  CurvedProjection(Axes axes, ImageSize size, DepthRange range) {
    this.axes = axes;
    this.size = size;
    this.near = Objects.requireNonNullElse(range.near(), 0.0);
    this.far = Objects.requireNonNullElse(range.far(), Double.POSITIVE_INFINITY);
  }

  @Override
  public final Vec3 eye() {
    return axes.eye();
  }

  @Override
  public final Vec3 forward() {
    return axes.forward();
  }

  @Override
  public final Vec3 up() {
    return axes.up();
  }

  @Override
  public int segments() {
    return 1;
  }

  @Override
  public Vec3 centre(int segment) {
    return axes.eye();
  }

  /** Completes a ray's only segment, along which depth grows by {@code depthScale} per unit. */
  final boolean span(double depthScale, RaySegment out) {
    out.start = near / depthScale;
    out.end = far / depthScale;
    out.depthOffset = 0;
    out.depthScale = depthScale;
    return true;
  }

  /** Cuts a segment whose depth scale is 1 to the depth range; it may be left with no length. */
  final boolean cut(RaySegment segment) {
    segment.start = Math.max(segment.start, near - segment.depthOffset);
    segment.end = Math.max(segment.start, Math.min(segment.end, far - segment.depthOffset));
    return true;
  }
}
