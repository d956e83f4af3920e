package dev.rasterizer.io.json;

import dev.rasterizer.math.Color;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads colours: sRGB in hexadecimal, or linear in a list. */
public final class ColorReader {
  private static final String FORMS = "\"#rrggbb\", \"#rrggbbaa\" or a list of 3 or 4 numbers";

  private ColorReader() {}

  public static Color read(JsonObject object, String key, Color absent) {
    Json value = object.find(key);
    return value == null ? absent : read(value);
  }

  public static Color read(Json value) {
    if (value.isString() && value.string().startsWith("#")) {
      return value.checked(() -> Color.hex(value.string()));
    }
    double[] rgba = value.isList() ? value.doubles() : new double[0];
    if (rgba.length != 3 && rgba.length != 4) {
      throw value.mustBe(FORMS);
    }
    double alpha = rgba.length == 4 ? rgba[3] : 1;
    String advice = alpha > 1 && rgba[0] + rgba[1] + rgba[2] > 3 ? adviceForBytes(rgba) : null;
    if (advice != null) {
      throw value.error(value.subject() + " " + advice);
    }
    return value.checked(() -> new Color(rgba[0], rgba[1], rgba[2], alpha));
  }

  /** Says how to write three or four channels that run to 255; null if one is past that range. */
  public static @Nullable String adviceForBytes(double[] channels) {
    StringBuilder hex = new StringBuilder("#");
    for (int i = 0; i < channels.length; i++) {
      double level = i == 3 && channels[i] <= 1 ? 255 * channels[i] : channels[i];
      if (level < 0 || level > 255) {
        return null;
      }
      if (i < 3 || level < 255) {
        hex.append(HexFormat.of().toHexDigits((byte) Math.round(level)));
      }
    }
    return "looks like a colour from 0 to 255, but in a list 1 is full; write \"" + hex + "\"";
  }
}
