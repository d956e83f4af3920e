package dev.rasterizer.io.scene;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.io.json.ColorReader;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one light. */
final class LightReader {
  private static final Vec3 DOWN = new Vec3(0, -1, 0);
  private static final Shadow.Filter[] FILTERS = {Shadow.Filter.HARD, Shadow.Filter.PCF};

  private enum Type {
    DIRECTIONAL,
    POINT,
    SPOT,
    AREA
  }

  private LightReader() {}

  static Light read(Json json) {
    JsonObject object = json.object();
    Light light = json.checked(() -> light(object));
    object.rejectUnknownKeys();
    return light;
  }

  private static Light light(JsonObject light) {
    Type type = light.choice("type", impliedType(light.keys()), Type.values());
    Color color = ColorReader.read(light, "color", Color.WHITE);
    double intensity = light.number("intensity", 1, 0, Double.POSITIVE_INFINITY);
    Shadow shadow = shadow(light.find("shadow"));
    return switch (type) {
      case DIRECTIONAL ->
          new Light.Directional(light.vec3("direction", DOWN), color, intensity, shadow);
      case POINT -> new Light.Point(light.vec3("position", Vec3.ZERO), color, intensity, shadow);
      case SPOT ->
          new Light.Spot(
              light.vec3("position", Vec3.ZERO),
              light.vec3("direction", DOWN),
              light.number("innerAngle", 0),
              light.number("outerAngle", 45),
              color,
              intensity,
              shadow);
      case AREA ->
          new Light.Area(
              light.vec3("position", Vec3.ZERO),
              light.vec3("edgeU", new Vec3(1, 0, 0)),
              light.vec3("edgeV", new Vec3(0, 0, 1)),
              light.integer("samples", 16),
              color,
              intensity,
              shadow);
    };
  }

  private static Type impliedType(List<String> keys) {
    if (keys.contains("edgeU") || keys.contains("edgeV")) {
      return Type.AREA;
    }
    if (keys.contains("position")) {
      return keys.contains("direction") ? Type.SPOT : Type.POINT;
    }
    return Type.DIRECTIONAL;
  }

  private static Shadow shadow(@Nullable Json json) {
    if (json == null || json.isBoolean()) {
      return json == null || json.bool() ? Shadow.AUTO : Shadow.NONE;
    }
    if (!json.isObject()) {
      throw json.mustBe("true, false or an object");
    }
    JsonObject object = json.object();
    Shadow shadow =
        new Shadow(
            object.choice("filter", Shadow.Filter.PCF, FILTERS),
            object.integer("size", 0, 1, Limits.SHADOW_SIDE));
    object.rejectUnknownKeys();
    return shadow;
  }
}
