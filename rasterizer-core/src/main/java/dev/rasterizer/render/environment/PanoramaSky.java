package dev.rasterizer.render.environment;

import java.util.Arrays;

/** Looks directions up in a panorama and its prefiltered levels. */
final class PanoramaSky implements Sky {
  private static final float NARROWEST_ALPHA = 1f / (1 << (GgxPrefilter.LEVELS - 1));

  private final Panorama sharp;
  private final Panorama[] levels;
  private final float[] u = BatchMath.scalars();
  private final float[] v = BatchMath.scalars();

  PanoramaSky(Panorama sharp, Panorama[] levels) {
    this.sharp = sharp;
    this.levels = levels;
  }

  @Override
  public void irradiance(int count, float[][] normal, float[][] rgbOut) {
    begin(count, normal, rgbOut);
    for (int i = 0; i < count; i++) {
      levels[0].addSample(u[i], v[i], 1, rgbOut, i);
    }
  }

  @Override
  public void blurred(int count, float[][] direction, float[] roughness, float[][] rgbOut) {
    begin(count, direction, rgbOut);
    for (int i = 0; i < count; i++) {
      addLobe(roughness[i] * roughness[i], rgbOut, i);
    }
  }

  private void addLobe(float alpha, float[][] rgbOut, int lane) {
    Panorama narrower = sharp;
    Panorama wider = levels[GgxPrefilter.LEVELS - 1];
    float share = alpha / NARROWEST_ALPHA;
    if (share >= 1) {
      int level = Math.max(1, -Math.getExponent(alpha));
      narrower = levels[level];
      wider = levels[level - 1];
      share = alpha * (1 << level) - 1;
    }
    narrower.addSample(u[lane], v[lane], 1 - share, rgbOut, lane);
    if (share > 0) {
      wider.addSample(u[lane], v[lane], share, rgbOut, lane);
    }
  }

  private void begin(int count, float[][] direction, float[][] rgbOut) {
    float[] x = direction[0];
    float[] y = direction[1];
    float[] z = direction[2];
    for (int i = 0; i < count; i++) {
      float half = turns(Math.abs(x[i]), -z[i]);
      u[i] = x[i] < 0 ? 0.5f - half : 0.5f + half;
      v[i] = 2 * turns((float) Math.sqrt(x[i] * x[i] + z[i] * z[i]), y[i]);
    }
    for (int channel = 0; channel < 3; channel++) {
      Arrays.fill(rgbOut[channel], 0, count, 0);
    }
  }

  /** Returns atan2 in turns, from 0 to 1/2, for a sine that is not negative. */
  static float turns(float sine, float cosine) {
    float level = Math.abs(cosine);
    // The angle from the diagonal has a tangent from -1 to 1, whatever the quadrant.
    float t = (sine - level) / (sine + level + Float.MIN_NORMAL);
    float s = t * t;
    // A least-squares fit of atan(t) / 2πt; the angle is good to 4e-7 of a turn.
    float high = -0.0183324f + s * (0.008172058f - s * 0.00178639f);
    float series = 0.15915066f + s * (-0.052924633f + s * (0.030720707f + s * high));
    float acute = 0.125f + t * series;
    return cosine < 0 ? 0.5f - acute : acute;
  }
}
