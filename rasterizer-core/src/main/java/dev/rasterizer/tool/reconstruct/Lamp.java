package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;

/** A point or spot light. */
final class Lamp {
  private final Light light;
  private final Vec3 position;
  private final Vec3 axis;
  private final double outerCosine;
  private final double fadeCosines;

  Lamp(Light light) {
    this.light = light;
    if (light instanceof Light.Spot spot) {
      position = spot.position();
      axis = spot.direction().unit();
      outerCosine = cosine(spot.outerAngle());
      fadeCosines = Math.max(0.001, cosine(spot.innerAngle()) - outerCosine);
    } else if (light instanceof Light.Point point) {
      position = point.position();
      axis = Vec3.ZERO;
      outerCosine = -1;
      fadeCosines = 1;
    } else {
      throw new IllegalArgumentException("the light must be a point or a spot light");
    }
  }

  Vec3 position() {
    return position;
  }

  /** Returns the linear red, green and blue that the lamp gives to a white matte surface. */
  Vec3 onWhite(Vec3 point, Vec3 normal) {
    Vec3 offset = point.minus(position);
    Vec3 way = offset.unit();
    double cone = Math.max(0, Math.min(1, (way.dot(axis) - outerCosine) / fadeCosines));
    double share = cone * cone * Math.max(0, -way.dot(normal)) / (Math.PI * offset.dot(offset));
    Color color = light.color();
    return new Vec3(color.red(), color.green(), color.blue()).times(light.intensity() * share);
  }

  private static double cosine(double degrees) {
    return StrictMath.cos(degrees * (Math.PI / 180));
  }
}
