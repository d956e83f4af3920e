package dev.rasterizer.io.model.draco;

import dev.rasterizer.io.codec.draco.DracoAttribute;
import dev.rasterizer.io.model.assembly.VertexColors;

/** Turns a colour attribute into linear RGBA. Its values mean what they did in a PLY file. */
final class DracoColors {
  private DracoColors() {}

  /** One or two components are grey, and grey with alpha. */
  static float[] linear(DracoAttribute attribute) {
    float[] stored = attribute.floats();
    int components = attribute.components();
    int channels = components < 3 ? 1 : 3;
    double full = fullScale(attribute, greatest(attribute, 0, channels));
    // Many writers leave alpha at zero throughout, meaning nothing by it, or put 1 in a byte.
    float topAlpha = components > channels ? greatest(attribute, channels, channels + 1) : 0;
    double opaque = topAlpha > 1 ? fullScale(attribute, topAlpha) : Math.ceil(topAlpha);
    float[] colors = new float[stored.length / components * 4];
    for (int from = 0, to = 0; to < colors.length; from += components, to += 4) {
      for (int i = 0; i < 3; i++) {
        colors[to + i] = VertexColors.linear(fraction(stored[from + i % channels], full));
      }
      double alpha = opaque == 0 ? 1 : fraction(stored[from + channels], opaque);
      colors[to + 3] = alpha < 1 ? (float) Math.max(0, alpha) : 1;
    }
    return colors;
  }

  static boolean isTranslucent(float[] colors) {
    for (int at = 3; at < colors.length; at += 4) {
      if (colors[at] < 1) {
        return true;
      }
    }
    return false;
  }

  /** Some writers declare signed bytes for values that run to 255. */
  private static double fraction(float value, double full) {
    return (value < 0 && full > 1 ? value + full + 1 : value) / full;
  }

  private static double fullScale(DracoAttribute attribute, float greatest) {
    if (!attribute.dataType().isWhole()) {
      return VertexColors.fullScale(greatest);
    }
    return greatest > 255 ? 65_535 : 255;
  }

  private static float greatest(DracoAttribute attribute, int firstChannel, int endChannel) {
    float[] stored = attribute.floats();
    float greatest = 0;
    for (int at = 0; at < stored.length; at += attribute.components()) {
      for (int channel = firstChannel; channel < endChannel; channel++) {
        float size = Math.abs(stored[at + channel]);
        if (size > greatest) {
          greatest = size;
        }
      }
    }
    return greatest;
  }
}
