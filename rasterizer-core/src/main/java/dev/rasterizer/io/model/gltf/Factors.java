package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Color;

/**
 * Reads the numbers of materials and lights. Exporters overstep their ranges, so they are clamped.
 */
final class Factors {
  /** Far above any real light, and far below what would overflow a float. */
  private static final double BRIGHTEST = 1e12;

  private Factors() {}

  static double share(JsonObject owner, String key, double absent) {
    return clamped(owner.number(key, absent));
  }

  static double clamped(double share) {
    return Math.max(0, Math.min(1, share));
  }

  /** Reads three or four channels. Colours may exceed 1, as emission often does. */
  static Color color(JsonObject owner, String key, Color absent) {
    Json json = owner.find(key);
    if (json == null) {
      return absent;
    }
    double[] c = json.doubles();
    if (c.length != 3 && c.length != 4) {
      throw json.mustBe("a list of 3 or 4 numbers");
    }
    return new Color(light(c[0]), light(c[1]), light(c[2]), c.length == 4 ? clamped(c[3]) : 1);
  }

  static Color scaled(Color color, double factor) {
    return new Color(
        light(color.red() * factor),
        light(color.green() * factor),
        light(color.blue() * factor),
        color.alpha());
  }

  private static double light(double channel) {
    return Math.max(0, Math.min(BRIGHTEST, channel));
  }
}
