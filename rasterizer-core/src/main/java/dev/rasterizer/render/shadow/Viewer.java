package dev.rasterizer.render.shadow;

import dev.rasterizer.math.Vec3;

/**
 * What shadow maps need to know of the camera. None of it depends on the region drawn.
 *
 * @param origin the point that fragments' positions are relative to
 * @param texelsPerPixel the least number of texels across a pixel, in a map of automatic size
 * @param reachPixels an upper bound on a fragment's distance from the origin, divided by the world
 *     size of its pixel
 */
public record Viewer(Vec3 origin, double texelsPerPixel, double reachPixels) {
  /** Returns the viewer for a light that needs only this share of the resolution. */
  public Viewer coarsened(double share) {
    return new Viewer(origin, texelsPerPixel * share, reachPixels);
  }
}
