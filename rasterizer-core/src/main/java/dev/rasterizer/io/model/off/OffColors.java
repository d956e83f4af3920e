package dev.rasterizer.io.model.off;

import dev.rasterizer.io.model.assembly.VertexColors;
import java.util.Arrays;
import java.util.function.Consumer;

/** Turns the colours of vertices or faces, four numbers each as written, into linear light. */
final class OffColors {
  /** A turn by this share of the colour wheel never comes back near an earlier hue. */
  private static final double GOLDEN_TURN = 0.381966;

  private OffColors() {}

  /** Returns a table in which no colour is given. */
  static float[] blank(int rows) {
    float[] table = new float[Math.multiplyExact(4, rows)];
    Arrays.fill(table, Float.NaN);
    return table;
  }

  static boolean isGiven(float[] table, int row) {
    return table.length > 0 && !Float.isNaN(table[4 * row]);
  }

  /**
   * Converts a table in place. Whole numbers run to 255 and decimals to 1, even in one file; but
   * where no number is above 1, "1 0 0" is red. Alpha that is zero throughout means nothing.
   */
  static void decode(float[] table, Consumer<String> warnings) {
    float greatest = 0;
    float greatestAlpha = 0;
    for (int at = 0; at < table.length; at += 4) {
      float brightest = brightest(table, at);
      greatest = brightest > greatest ? brightest : greatest;
      greatestAlpha = table[at + 3] > greatestAlpha ? table[at + 3] : greatestAlpha;
    }
    boolean mapped = false;
    for (int at = 0; at < table.length; at += 4) {
      if (Float.isNaN(table[at])) {
        continue;
      } else if (Float.isNaN(table[at + 1])) {
        mapped = true;
        standIn(table, at);
      } else {
        decodeChannels(table, at, VertexColors.fullScale(greatest));
      }
      table[at + 3] = alpha(table[at + 3], greatestAlpha);
    }
    if (mapped) {
      warnings.accept("its colours are indices into a colour map that it lacks; others stand in");
    }
  }

  private static void decodeChannels(float[] table, int at, double wholeScale) {
    boolean whole = isWhole(table[at]) && isWhole(table[at + 1]) && isWhole(table[at + 2]);
    double full = whole ? wholeScale : VertexColors.fullScale(brightest(table, at));
    for (int channel = at; channel < at + 3; channel++) {
      table[channel] = VertexColors.linear(table[channel] / full);
    }
  }

  private static float alpha(float written, float greatest) {
    if (Float.isNaN(written) || greatest == 0) {
      return 1;
    }
    double full = VertexColors.fullScale(isWhole(written) ? greatest : written);
    return (float) Math.max(0, Math.min(1, written / full));
  }

  private static void standIn(float[] table, int at) {
    double hue = table[at] * GOLDEN_TURN;
    for (int channel = 0; channel < 3; channel++) {
      double turn = hue - channel / 3.0;
      double nearness = 2 - 6 * Math.abs(turn - Math.rint(turn));
      table[at + channel] = VertexColors.linear(0.25 + 0.65 * Math.max(0, Math.min(1, nearness)));
    }
  }

  private static float brightest(float[] table, int at) {
    return Math.max(table[at], Math.max(table[at + 1], table[at + 2]));
  }

  private static boolean isWhole(float value) {
    return value == (int) value;
  }
}
