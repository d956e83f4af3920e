package dev.rasterizer.io.scene;

import dev.rasterizer.model.scene.Framing;

/** The directions that have names, from which objects can be framed. */
public enum Side {
  FRONT(0, 0),
  BACK(180, 0),
  LEFT(-90, 0),
  RIGHT(90, 0),
  TOP(0, 90),
  BOTTOM(0, -90),
  /** Down the diagonal of a cube: the elevation is atan(1/√2). */
  ISO(45, 35.264389682754654);

  private final double azimuth;
  private final double elevation;

  Side(double azimuth, double elevation) {
    this.azimuth = azimuth;
    this.elevation = elevation;
  }

  /** Returns the framing from this side, with perspective. */
  public Framing framing() {
    return new Framing(azimuth, elevation, false, false);
  }
}
