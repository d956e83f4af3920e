package dev.rasterizer.model.image;

import dev.rasterizer.math.Color;
import java.util.Arrays;

/** Tables for the sRGB curve. */
public final class Srgb {
  /** Steps of linear light in the encoding table: a tenth of a level near black, finer above. */
  public static final int STEPS = 16_383;

  private static final float[] LINEAR = new float[256];
  private static final byte[] LEVELS = new byte[STEPS + 1];

  static {
    int step = 0;
    for (int level = 0; level < 256; level++) {
      LINEAR[level] = (float) linearOf(level);
      int end = level == 255 ? STEPS + 1 : (int) Math.ceil(linearOf(level + 0.5) * STEPS);
      Arrays.fill(LEVELS, step, end, (byte) level);
      step = end;
    }
  }

  private Srgb() {}

  private static double linearOf(double level) {
    return Color.srgb(level / 255, 0, 0, 1).red();
  }

  /** Returns the linear light of an 8-bit level. */
  public static float decode(int level) {
    return LINEAR[level];
  }

  /** Returns the 8-bit level of linear light, which is clamped to 0..1. */
  public static int encode(float linear) {
    return level(Math.max(0, Math.min(STEPS, (int) (linear * STEPS + 0.5f))));
  }

  /** Returns the 8-bit level of {@code step / STEPS}. */
  public static int level(int step) {
    return LEVELS[step & STEPS] & 0xff;
  }
}
