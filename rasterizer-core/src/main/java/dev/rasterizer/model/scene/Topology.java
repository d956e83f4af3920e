package dev.rasterizer.model.scene;

/** What a mesh's indices describe. */
public enum Topology {
  POINTS(1),
  LINES(2),
  TRIANGLES(3),
  /**
   * One triangle that stands for the whole of its plane; its texture coordinates run on for ever.
   */
  ENDLESS_PLANE(3);

  private final int corners;

  Topology(int corners) {
    this.corners = corners;
  }

  /** Returns the number of indices in one primitive. */
  public int corners() {
    return corners;
  }
}
