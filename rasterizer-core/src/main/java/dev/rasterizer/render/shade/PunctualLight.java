package dev.rasterizer.render.shade;

import dev.rasterizer.light.Light;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.shadow.ShadowMap;
import org.jspecify.annotations.Nullable;

/**
 * A point, spot or directional light, called a lamp in this package. An area light becomes a grid
 * of them.
 *
 * @param place the position relative to the frame's origin, or else the unit direction towards the
 *     light
 * @param power colour times intensity, over π
 */
record PunctualLight(
    boolean directional,
    Vec3 place,
    Vec3 power,
    float range,
    @Nullable Cone cone,
    @Nullable ShadowMap shadow) {
  /**
   * A spot light's strength is {@code clamp(toLight · axis + offset)} squared, as in
   * KHR_lights_punctual.
   */
  record Cone(Vec3 axis, float offset) {
    static Cone of(Light.Spot spot) {
      double outer = StrictMath.cos(StrictMath.toRadians(spot.outerAngle()));
      double scale =
          1 / Math.max(0.001, StrictMath.cos(StrictMath.toRadians(spot.innerAngle())) - outer);
      return new Cone(spot.direction().unit().times(-scale), (float) (-outer * scale));
    }
  }
}
