package dev.rasterizer.render.view;

/** One straight piece of a ray, as a reusable holder. Distances are from the segment's centre. */
public final class RaySegment {
  /** The unit direction, in world space. */
  public double x;

  public double y;
  public double z;

  /** The distance at which the segment starts to see; 0 or more. */
  public double start;

  /** The distance at which it stops; may be infinite. */
  public double end;

  /** A point's depth is {@code depthOffset + depthScale × distance}. */
  public double depthOffset;

  public double depthScale;
}
