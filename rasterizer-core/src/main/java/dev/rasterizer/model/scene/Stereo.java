package dev.rasterizer.model.scene;

/**
 * A pair of pictures from eyes side by side, with off-centre frusta.
 *
 * @param separation world units between the eyes; 0 is a thirtieth of the convergence distance
 * @param convergence the depth that both eyes see at one place; 0 is that of the camera's target
 */
public record Stereo(Layout layout, double separation, double convergence) {
  /** How the two pictures share the image. */
  public enum Layout {
    /** The left eye's in the left half. */
    SIDE_BY_SIDE,
    /** Red from the left eye, green and blue from the right. */
    ANAGLYPH
  }
}
