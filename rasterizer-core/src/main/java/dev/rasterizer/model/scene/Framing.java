package dev.rasterizer.model.scene;

/**
 * The side from which objects are framed when a scene has no camera.
 *
 * @param azimuth degrees about +Y; 0 looks from +Z and 90 from +X
 * @param elevation degrees above the horizon, from -90 to 90
 * @param turntable whether to leave room for every azimuth, so that the size holds still in a turn
 */
public record Framing(double azimuth, double elevation, boolean orthographic, boolean turntable) {
  public static final Framing DEFAULT = new Framing(30, 20, false, false);
}
