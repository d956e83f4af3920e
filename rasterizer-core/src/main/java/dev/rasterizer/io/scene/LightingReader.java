package dev.rasterizer.io.scene;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.io.json.ColorReader;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.HdrImage;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.OcclusionSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a scene that say how it is lit. */
final class LightingReader {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private LightingReader() {}

  static Supplier<Lighting> read(JsonObject scene, SceneResources assets) {
    boolean defaultRig = !scene.has("lights");
    List<Json> entries = scene.list("lights");
    if (entries.size() > Limits.LIGHTS) {
      throw scene.get("lights").mustBe("within the limit of " + Limits.LIGHTS + " lights");
    }
    List<Light> lights = new ArrayList<>();
    for (Json entry : entries) {
      lights.add(LightReader.read(entry));
    }
    Color ambient = ColorReader.read(scene, "ambient", Color.BLACK);
    Json around = scene.find("environment");
    Supplier<EnvironmentSpec> environment = around == null ? null : environment(around, assets);
    OcclusionSpec occlusion = occlusion(scene.find("ambientOcclusion"));
    return () ->
        new Lighting(
            defaultRig, lights, ambient, environment == null ? null : environment.get(), occlusion);
  }

  private static Supplier<EnvironmentSpec> environment(Json json, SceneResources assets) {
    if (!json.isString() && !json.isObject()) {
      throw json.mustBe("\"studio\", a file name or an object");
    }
    JsonObject object = json.isString() ? json.emptyObject() : json.object();
    Json file = json.isString() ? json : object.find("file");
    double intensity = object.number("intensity", 1, 0, NO_LIMIT);
    double rotation = object.number("rotation", 0);
    boolean background = object.bool("background", false);
    object.rejectUnknownKeys();
    Supplier<HdrImage> map =
        file == null || file.string().equals("studio") ? null : assets.environment(file);
    return () ->
        new EnvironmentSpec(map == null ? null : map.get(), intensity, rotation, background);
  }

  private static @Nullable OcclusionSpec occlusion(@Nullable Json json) {
    if (json == null || json.isBoolean()) {
      return json != null && json.bool() ? new OcclusionSpec(0, 1) : null;
    }
    if (!json.isObject()) {
      throw json.mustBe("true, false or an object");
    }
    JsonObject object = json.object();
    OcclusionSpec occlusion =
        new OcclusionSpec(object.positive("radius", 0), object.number("strength", 1, 0, 1));
    object.rejectUnknownKeys();
    return occlusion;
  }
}
