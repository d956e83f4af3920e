package dev.rasterizer.render.occlusion;

import dev.rasterizer.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Integrates the cosine-weighted occlusion in one slice of the hemisphere, as GTAO does (Jimenez et
 * al. 2016). The slice is a half plane that starts at the ray to the eye, from which its angles are
 * measured. Each surface that raises the horizon hides more of it.
 */
final class Slice {
  /**
   * The angle bias, as a sine. Lower horizons are ignored, or the facets of a smoothly shaded
   * surface would occlude each other.
   */
  private static final float LOWEST_SINE = 0.1f;

  private final SurfaceGrid grid;
  private final float[] positions;
  private final float[] normals;
  private final float perRadius;
  private int at;
  private Vec3 toEye = Vec3.ZERO;
  private double facing;
  private double reached;
  private double hidden;

  Slice(SurfaceGrid grid, float perRadius) {
    this.grid = grid;
    this.positions = grid.positions();
    this.normals = grid.normals();
    this.perRadius = perRadius;
  }

  /** Starts on a pixel; unless the rays are parallel, the eye is at the origin. */
  void moveTo(int pixel, @Nullable Vec3 parallelToEye) {
    at = 3 * pixel;
    toEye = parallelToEye == null ? grid.position(pixel).unit().times(-1) : parallelToEye;
    facing = Math.max(0, grid.normal(pixel).dot(toEye));
  }

  /** Adds the surface in another pixel, which must be further along the walk than the last. */
  void meet(int other) {
    float x = (positions[3 * other] - positions[at]) * perRadius;
    float y = (positions[3 * other + 1] - positions[at + 1]) * perRadius;
    float z = (positions[3 * other + 2] - positions[at + 2]) * perRadius;
    float rise = x * normals[at] + y * normals[at + 1] + z * normals[at + 2];
    float squared = x * x + y * y + z * z;
    if (rise * Math.abs(rise) > LOWEST_SINE * LOWEST_SINE * squared
        && squared < 1
        && grid.pixelSize(other) > 0) {
      double perLength = 1 / Math.sqrt(squared);
      double towardsEye = x * toEye.x() + y * toEye.y() + z * toEye.z();
      double share = below(towardsEye * perLength, rise * perLength);
      if (share > reached) {
        // Fading to nothing at the radius keeps a far foreground from casting a halo.
        hidden += (share - reached) * (1 - squared * squared);
        reached = share;
      }
    }
  }

  /** Ends a walk and returns a number whose mean over all walks is the hidden share of the sky. */
  float finish() {
    float result = (float) hidden;
    hidden = 0;
    reached = 0;
    return result;
  }

  /**
   * Returns the cosine-weighted sky between a horizon and the tangent plane.
   *
   * @param horizon the cosine between the horizon and the ray to the eye
   * @param rise the cosine between the horizon and the normal
   */
  private double below(double horizon, double rise) {
    double horizonSine = Math.sqrt(Math.max(1e-8, 1 - horizon * horizon));
    double outward = (rise - facing * horizon) / horizonSine;
    double perLength = 1 / Math.sqrt(facing * facing + outward * outward);
    double sky =
        upTo(-outward * perLength, facing * perLength, outward)
            - upTo(horizon, horizonSine, outward);
    return sky * Math.min(1, rise / LOWEST_SINE - 1);
  }

  /** Returns the integral of 2 (facing cos t + outward sin t) sin t from 0 to an angle. */
  private double upTo(double cosine, double sine, double outward) {
    return facing * sine * sine + outward * (angle(cosine, sine) - sine * cosine);
  }

  /**
   * Returns an angle from 0 to π, to within 0.002, by Huygens's formula for an arc from its chord
   * and the chord of its half.
   */
  private static double angle(double cosine, double sine) {
    double halfCosine = Math.sqrt((1 + Math.abs(cosine)) / 2);
    double quarterSine = sine / (4 * halfCosine * Math.sqrt((1 + halfCosine) / 2));
    double acute = (16 * quarterSine - sine / halfCosine) / 3;
    return cosine < 0 ? Math.PI - acute : acute;
  }
}
