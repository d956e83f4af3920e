package dev.rasterizer.io.scene;

import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import java.util.ArrayList;
import java.util.List;

/** Brings the lights that a model carries into the world. */
final class ModelLights {
  /** Light on a white surface, where π is white, past which a picture would be burnt out. */
  private static final double DAZZLING = 4 * Math.PI;

  private ModelLights() {}

  static List<Light> placed(ObjectSpec object) {
    return placed(object, 1);
  }

  /** Returns an object's lights in world space, with their intensities multiplied by a gain. */
  static List<Light> placed(ObjectSpec object, double gain) {
    List<Light> lights = new ArrayList<>();
    for (Light light : object.model().lights()) {
      lights.add(placed(light, object.worldFromObject(), light.intensity() * gain));
    }
    return lights;
  }

  /**
   * Returns the gain that keeps a model's lights from burning the picture out. Exporters write real
   * lux and candela, hundreds of times what fits in a picture without a camera's exposure.
   */
  static double comfortableGain(ModelSpec model) {
    Bounds bounds = model.bounds(Mat4.IDENTITY);
    double total = 0;
    for (Light light : model.lights()) {
      Color color = light.color();
      double brightest = Math.max(color.red(), Math.max(color.green(), color.blue()));
      total += brightest * light.intensity() * falloff(light, bounds);
    }
    return total > DAZZLING ? Math.PI / total : 1;
  }

  /** A lamp inside the model is judged by the light that it gives at the model's rim. */
  private static double falloff(Light light, Bounds bounds) {
    Vec3 position =
        light instanceof Light.Point point
            ? point.position()
            : light instanceof Light.Spot spot ? spot.position() : null;
    if (position == null || bounds.radius() == 0) {
      return 1;
    }
    double distance = Math.max(bounds.radius(), position.minus(bounds.centre()).length());
    return 1 / (distance * distance);
  }

  private static Light placed(Light light, Mat4 worldFromModel, double intensity) {
    Color color = light.color();
    Shadow shadow = light.shadow();
    if (light instanceof Light.Directional sun) {
      return new Light.Directional(
          worldFromModel.direction(sun.direction()), color, intensity, shadow);
    }
    if (light instanceof Light.Point point) {
      return new Light.Point(
          worldFromModel.point(point.position()), color, intensity, shadow, point.range());
    }
    if (light instanceof Light.Spot spot) {
      return new Light.Spot(
          worldFromModel.point(spot.position()),
          worldFromModel.direction(spot.direction()),
          spot.innerAngle(),
          spot.outerAngle(),
          color,
          intensity,
          shadow,
          spot.range());
    }
    throw new IllegalStateException("no model format has area lights");
  }
}
