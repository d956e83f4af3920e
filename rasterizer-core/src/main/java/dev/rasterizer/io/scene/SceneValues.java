package dev.rasterizer.io.scene;

import dev.rasterizer.io.json.ColorReader;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.Shot;

/** Reads the values that other kinds of file write just as a scene does. */
public final class SceneValues {
  private SceneValues() {}

  public static Shot shot(Json camera) {
    return CameraReader.read(camera);
  }

  public static Light light(Json light) {
    return LightReader.read(light);
  }

  public static Color color(Json color) {
    return ColorReader.read(color);
  }
}
