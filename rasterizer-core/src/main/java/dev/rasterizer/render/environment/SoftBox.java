package dev.rasterizer.render.environment;

import dev.rasterizer.math.Vec3;

/**
 * A luminous rectangle in Lambert's azimuthal equal-area projection about its own centre. In that
 * projection its solid angle is its area, and blurring it just widens and dims it.
 *
 * @param centre the unit direction towards it
 * @param halfWidth about the angle from its centre to its side, in radians
 */
record SoftBox(
    Vec3 centre, Vec3 right, Vec3 up, float halfWidth, float halfHeight, float radiance) {

  /** Returns an upright box. */
  static SoftBox towards(Vec3 direction, float halfWidth, float halfHeight, float radiance) {
    Vec3 centre = direction.unit();
    Vec3 right = centre.cross(Vec3.UP).unit();
    return new SoftBox(centre, right, right.cross(centre), halfWidth, halfHeight, radiance);
  }

  /** Returns the irradiance over π that it would give a facing surface if it were a point. */
  double power() {
    return 4 * halfWidth * halfHeight * radiance / Math.PI;
  }

  /** Returns the mean cosine of the angle from its centre. */
  double meanCosine() {
    return 1 - (halfWidth * halfWidth + halfHeight * halfHeight) / 6;
  }
}
