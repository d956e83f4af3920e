package dev.rasterizer.model.image;

/** The number that rendered files carry to say which pixels a scene gives. */
public final class PixelRevision {
  /** Raise this in any release that changes a pixel of an unchanged scene. */
  public static final int CURRENT = 2;

  private PixelRevision() {}
}
