package dev.rasterizer.io.scene;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Color;

/** Reads colours: sRGB in hexadecimal, or linear in a list. */
final class ColorReader {
  private static final String FORMS = "\"#rrggbb\", \"#rrggbbaa\" or a list of 3 or 4 numbers";

  private ColorReader() {}

  static Color read(JsonObject object, String key, Color absent) {
    Json value = object.find(key);
    return value == null ? absent : read(value);
  }

  static Color read(Json value) {
    if (value.isString() && value.string().startsWith("#")) {
      return value.checked(() -> Color.hex(value.string()));
    }
    double[] rgba = value.isList() ? value.doubles() : new double[0];
    if (rgba.length != 3 && rgba.length != 4) {
      throw value.mustBe(FORMS);
    }
    double alpha = rgba.length == 4 ? rgba[3] : 1;
    return value.checked(() -> new Color(rgba[0], rgba[1], rgba[2], alpha));
  }
}
