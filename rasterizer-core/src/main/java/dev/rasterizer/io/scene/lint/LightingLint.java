package dev.rasterizer.io.scene.lint;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Topology;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the keys of a scene that say how it is lit. */
final class LightingLint {
  private final LintWarnings warnings;
  private final ColorLint colors;
  private final AngleLint angles;

  LightingLint(LintWarnings warnings, ColorLint colors, AngleLint angles) {
    this.warnings = warnings;
    this.colors = colors;
    this.angles = angles;
  }

  void check(JsonObject root, SceneSpec scene) {
    Lighting lighting = scene.lighting();
    List<Json> entries = root.list("lights");
    for (int i = 0; i < entries.size(); i++) {
      checkLight(entries.get(i).object(), lighting.lights().get(i));
    }
    if (entries.size() == 1 && shinesUpAtGround(lighting.lights().get(0), scene.objects())) {
      warnings.add(
          entries.get(0).object().get("direction"),
          "points up from under the ground: it is the way the light travels, so negate it");
    }
    colors.checkSurface(root.find("ambient"));
    checkOpaque(root.find("ambient"), lighting.ambient());
    Json environment = root.find("environment");
    if (environment != null && environment.isObject()) {
      angles.checkTurn(environment.object().find("rotation"));
    }
  }

  private void checkLight(JsonObject keys, Light light) {
    Json color = keys.find("color");
    if (light instanceof Light.Directional) {
      colors.checkLight(color, light.intensity());
    } else {
      colors.checkLamp(color, light.intensity());
    }
    checkOpaque(color, light.color());
    if (light instanceof Light.Spot spot) {
      angles.checkTurn(keys.find("innerAngle"));
      angles.checkCone(keys.find("outerAngle"), spot.position());
    }
  }

  private void checkOpaque(@Nullable Json json, Color color) {
    if (json != null && color.alpha() < 1) {
      warnings.add(json, "has an alpha, which does not dim light; use a darker colour");
    }
  }

  private static boolean shinesUpAtGround(Light light, List<ObjectSpec> objects) {
    if (!(light instanceof Light.Directional sun) || sun.direction().y() <= 0) {
      return false;
    }
    for (ObjectSpec object : objects) {
      List<Part> parts = object.model().parts();
      if (parts.size() == 1
          && parts.get(0).mesh().topology() == Topology.ENDLESS_PLANE
          && object.worldFromObject().direction(Vec3.UP).unit().y() > 0.999) {
        return true;
      }
    }
    return false;
  }
}
