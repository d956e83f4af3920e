package dev.rasterizer.render.film;

import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.render.lanes.Lanes;

/** Exposure and the Khronos PBR Neutral tone mapper, for batches of colours. */
final class ToneCurve {
  /** The constants are those of the Khronos specification, where the knee is 0.8 - 0.04. */
  private static final float TOE = 0.08f;

  private static final float KNEE = 0.76f;
  private static final float DESATURATION = 0.15f;

  private final float exposure;
  private final boolean neutral;
  private final float[] offset;
  private final float[] peak;
  private final float[] gain;

  ToneCurve(ImageSpec image, int capacity) {
    exposure = (float) image.exposure();
    neutral = image.toneMap() == ImageSpec.ToneMap.NEUTRAL;
    offset = new float[capacity];
    peak = new float[capacity];
    gain = new float[capacity];
  }

  /** Maps colours in place. Clamping is left to the caller. */
  void apply(int count, float[][] color) {
    for (int channel = 0; channel < 3 && exposure != 1; channel++) {
      Lanes.scaleAndAdd(count, color[channel], exposure, 0, color[channel]);
    }
    if (neutral) {
      findOffset(count, color[0], color[1], color[2]);
      findPeak(count, color[0], color[1], color[2]);
      compress(count);
      for (int channel = 0; channel < 3; channel++) {
        remap(count, color[channel]);
      }
    }
  }

  private static float least(float a, float b) {
    return a - Lanes.positive(a - b);
  }

  private static float greatest(float a, float b) {
    return a + Lanes.positive(b - a);
  }

  private void findOffset(int count, float[] red, float[] green, float[] blue) {
    for (int i = 0; i < count; i++) {
      float low = least(least(least(TOE, red[i]), green[i]), blue[i]);
      // 6.25 is 1 / (2 × TOE), so the offset levels off at 0.04, the F0 of a dielectric.
      offset[i] = low - 6.25f * low * low;
    }
  }

  private void findPeak(int count, float[] red, float[] green, float[] blue) {
    for (int i = 0; i < count; i++) {
      peak[i] = greatest(KNEE, greatest(greatest(red[i], green[i]), blue[i]) - offset[i]);
    }
  }

  /**
   * Writes each colour's gain, and replaces {@code peak} by the white to add. At the knee these are
   * 1 and 0, so darker colours need no branch.
   */
  private void compress(int count) {
    for (int i = 0; i < count; i++) {
      float compressed = 1 - (1 - KNEE) * (1 - KNEE) / (peak[i] + (1 - 2 * KNEE));
      float kept = 1 / (DESATURATION * (peak[i] - compressed) + 1);
      gain[i] = compressed / peak[i] * kept;
      peak[i] = compressed * (1 - kept);
    }
  }

  private void remap(int count, float[] channel) {
    for (int i = 0; i < count; i++) {
      channel[i] = (channel[i] - offset[i]) * gain[i] + peak[i];
    }
  }
}
