package dev.rasterizer.light;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;

/** A source of direct light. */
public sealed interface Light {
  /** Returns the light's colour; its alpha is ignored. */
  Color color();

  /** Returns the factor on the colour. */
  double intensity();

  /** Returns how the light casts shadows. */
  Shadow shadow();

  /**
   * Parallel light. At intensity π it makes a white matte surface that faces it white.
   *
   * @param direction the way the light travels
   */
  record Directional(Vec3 direction, Color color, double intensity, Shadow shadow)
      implements Light {
    /** Checks the direction and the intensity. */
    public Directional {
      checkDirection(direction);
      checkEmission(color, intensity, shadow);
    }
  }

  /**
   * Light from a point, falling off with the square of the distance.
   *
   * @param range the distance by which it has faded out altogether, as in glTF; may be infinite
   */
  record Point(Vec3 position, Color color, double intensity, Shadow shadow, double range)
      implements Light {
    /** Makes a light that reaches any distance. */
    public Point(Vec3 position, Color color, double intensity, Shadow shadow) {
      this(position, color, intensity, shadow, Double.POSITIVE_INFINITY);
    }

    /** Checks the position, the intensity and the range. */
    public Point {
      checkFinite("position", position);
      checkRange(range);
      checkEmission(color, intensity, shadow);
    }
  }

  /**
   * A point light held within a cone.
   *
   * @param innerAngle degrees from the axis at which the light starts to fade
   * @param outerAngle degrees from the axis at which it is gone
   * @param range as for a point light
   */
  record Spot(
      Vec3 position,
      Vec3 direction,
      double innerAngle,
      double outerAngle,
      Color color,
      double intensity,
      Shadow shadow,
      double range)
      implements Light {
    /** Makes a light that reaches any distance. */
    public Spot(
        Vec3 position,
        Vec3 direction,
        double innerAngle,
        double outerAngle,
        Color color,
        double intensity,
        Shadow shadow) {
      this(
          position,
          direction,
          innerAngle,
          outerAngle,
          color,
          intensity,
          shadow,
          Double.POSITIVE_INFINITY);
    }

    /** Checks the position, the direction, the angles, the intensity and the range. */
    public Spot {
      checkFinite("position", position);
      checkRange(range);
      checkDirection(direction);
      checkEmission(color, intensity, shadow);
      if (!(innerAngle >= 0 && innerAngle <= outerAngle && outerAngle > 0 && outerAngle <= 180)) {
        throw new IllegalArgumentException(
            "a spot light needs 0 <= innerAngle <= outerAngle <= 180, and outerAngle above 0");
      }
    }
  }

  /**
   * A parallelogram of point lights, one at the centre of each cell, that share the intensity.
   *
   * @param position the centre
   * @param edgeU one full side
   * @param edgeV the other
   * @param samples the number of cells, a square number
   */
  record Area(
      Vec3 position,
      Vec3 edgeU,
      Vec3 edgeV,
      int samples,
      Color color,
      double intensity,
      Shadow shadow)
      implements Light {
    /** Checks the position, the edges, the samples and the intensity. */
    public Area {
      checkFinite("position", position);
      checkFinite("edgeU", edgeU);
      checkFinite("edgeV", edgeV);
      checkEmission(color, intensity, shadow);
      if (samples < 1 || samples > Limits.AREA_SAMPLES || Math.sqrt(samples) % 1 != 0) {
        throw new IllegalArgumentException(
            "an area light's samples must be a square number up to "
                + Limits.AREA_SAMPLES
                + ", not "
                + samples);
      }
    }
  }

  private static void checkFinite(String name, Vec3 vector) {
    if (!vector.isFinite()) {
      throw new IllegalArgumentException("a light's " + name + " must be finite");
    }
  }

  private static void checkDirection(Vec3 direction) {
    if (!direction.isFinite() || direction.length() == 0) {
      throw new IllegalArgumentException("a light's direction must be finite and not zero");
    }
  }

  private static void checkRange(double range) {
    if (!(range > 0)) {
      throw new IllegalArgumentException("a light's range must be above 0");
    }
  }

  private static void checkEmission(Color color, double intensity, Shadow shadow) {
    requireNonNull(color, "color");
    requireNonNull(shadow, "shadow");
    if (!(intensity >= 0 && Double.isFinite(intensity))) {
      throw new IllegalArgumentException("a light's intensity must be finite and not negative");
    }
  }
}
