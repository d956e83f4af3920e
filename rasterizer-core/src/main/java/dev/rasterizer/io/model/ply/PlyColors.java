package dev.rasterizer.io.model.ply;

import dev.rasterizer.io.model.assembly.VertexColors;

/** Reads the colours of vertices, faces or edges as linear red, green, blue and alpha. */
final class PlyColors {
  private static final float[] NONE = {};

  private PlyColors() {}

  /** Returns four floats for each row, or none if the table has no colours. */
  static float[] of(PlyTable table, Blocks blocks) {
    Column red = table.scalar("red", "diffuse_red", "r");
    Column green = table.scalar("green", "diffuse_green", "g");
    Column blue = table.scalar("blue", "diffuse_blue", "b");
    if (red == null || green == null || blue == null) {
      return NONE;
    }
    Column alpha = table.scalar("alpha", "diffuse_alpha", "a");
    float[] colors = blocks.interleave(table.rows(), red, green, blue, alpha == null ? red : alpha);
    double full = fullScale(red.declared(), greatest(colors, 0, 3));
    // Many writers leave alpha at zero throughout, meaning nothing by it, or put 1 in a byte.
    float topAlpha = alpha == null ? 0 : greatest(colors, 3, 4);
    double opaque =
        alpha != null && topAlpha > 1 ? fullScale(alpha.declared(), topAlpha) : Math.ceil(topAlpha);
    blocks.forEach(table.rows(), (from, to) -> decode(colors, from, to, full, opaque));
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

  static boolean isWhite(float[] colors) {
    for (float channel : colors) {
      if (channel < 1) {
        return false;
      }
    }
    return true;
  }

  private static void decode(float[] colors, int from, int to, double full, double opaque) {
    for (int at = 4 * from; at < 4 * to; at += 4) {
      for (int channel = at; channel < at + 3; channel++) {
        colors[channel] = VertexColors.linear(unsigned(colors[channel], full) / full);
      }
      double alpha = opaque == 0 ? 1 : unsigned(colors[at + 3], opaque) / opaque;
      colors[at + 3] = alpha < 1 ? (float) Math.max(0, alpha) : 1;
    }
  }

  /** Some writers declare "char" for bytes that run to 255. */
  private static double unsigned(float value, double full) {
    return value < 0 && full > 1 ? value + full + 1 : value;
  }

  private static double fullScale(Scalar type, float greatest) {
    if (!type.isWhole()) {
      return VertexColors.fullScale(greatest);
    }
    return type.bytes > 1 && greatest > 255 ? 65_535 : 255;
  }

  private static float greatest(float[] colors, int firstChannel, int endChannel) {
    float greatest = 0;
    for (int at = 0; at < colors.length; at += 4) {
      for (int channel = firstChannel; channel < endChannel; channel++) {
        float size = Math.abs(colors[at + channel]);
        if (size > greatest) {
          greatest = size;
        }
      }
    }
    return greatest;
  }
}
