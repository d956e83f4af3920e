package dev.rasterizer.cli;

import dev.rasterizer.Environment;
import dev.rasterizer.Scene;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a scene again and again with its lights moved too little to see, so that no frame can use
 * the shadow maps of an earlier one.
 */
final class MovingLights {
  /** How far a light goes in each step, as a share of its vector's length. */
  private static final double STEP = 1e-10;

  private final Scene.Builder builder;
  private final List<Light> lights;
  private long steps;

  MovingLights(Scene scene) {
    builder = scene.toBuilder();
    lights = scene.lights();
    // Setting the lights turns the default rig off, and its studio with it.
    if (scene.usesDefaultRig()) {
      builder.environment(scene.environment().orElse(Environment.studio()));
    }
  }

  Scene next() {
    steps++;
    List<Light> moved = new ArrayList<>();
    for (Light light : lights) {
      moved.add(moved(light));
    }
    return builder.lights(moved).build();
  }

  private Light moved(Light light) {
    Color color = light.color();
    double intensity = light.intensity();
    Shadow shadow = light.shadow();
    if (light instanceof Light.Directional sun) {
      return new Light.Directional(nudged(sun.direction()), color, intensity, shadow);
    } else if (light instanceof Light.Point point) {
      return new Light.Point(nudged(point.position()), color, intensity, shadow, point.range());
    } else if (light instanceof Light.Spot spot) {
      return new Light.Spot(
          nudged(spot.position()),
          spot.direction(),
          spot.innerAngle(),
          spot.outerAngle(),
          color,
          intensity,
          shadow,
          spot.range());
    }
    Light.Area area = (Light.Area) light;
    return new Light.Area(
        nudged(area.position()),
        area.edgeU(),
        area.edgeV(),
        area.samples(),
        color,
        intensity,
        shadow);
  }

  /** The axes take turns, since a direction would not be changed by a step along itself. */
  private Vec3 nudged(Vec3 vector) {
    double distance = STEP * (double) steps * (vector.length() > 0 ? vector.length() : 1);
    return vector.plus(steps % 2 == 0 ? new Vec3(distance, 0, 0) : new Vec3(0, 0, distance));
  }
}
