package dev.rasterizer.environment;

import dev.rasterizer.lanes.Lanes;

/**
 * How much of a uniform environment a batch of glTF metallic-roughness surfaces sends to the eye:
 * the second factor of the split sum. It is split into a part that sees the environment along the
 * mirror direction and a scattered part that sees the irradiance.
 *
 * <p>A surface is a blend of a metal and a dielectric. Light that one bounce off the metal loses
 * comes back after more bounces, and light that the dielectric's coat does not reflect reaches its
 * base, so a white surface of any kind reflects exactly everything.
 */
final class EnvironmentBrdf {
  private static final float DIELECTRIC_F0 = 0.04f;

  /** What one bounce loses to masking and shadowing. */
  private final float[] lost = BatchMath.scalars();

  /** One bounce reflects {@code F0 × facing + grazing}. */
  private final float[] f0Scale = BatchMath.scalars();

  private final float[] f0Bias = BatchMath.scalars();
  private final float[] dielectric = BatchMath.scalars();
  private final float[] metal = BatchMath.scalars();
  private final float[] weight = BatchMath.scalars();
  private final float[] scratch = BatchMath.scalars();

  /** Starts a batch, given the cosine of the view's angle from the normal and GGX's alpha. */
  void prepare(int count, float[] cosine, float[] alpha) {
    fitLost(count, cosine, alpha);
    fitBias(count, cosine, alpha);
    for (int i = 0; i < count; i++) {
      f0Scale[i] = 1 - lost[i] - f0Bias[i];
      dielectric[i] = DIELECTRIC_F0 * f0Scale[i] + f0Bias[i];
    }
  }

  /** Replaces one channel of the light along the mirror direction by all that is reflected. */
  void apply(int count, float[] baseColor, float[] metallic, float[] irradiance, float[] light) {
    BatchMath.saturate(count, baseColor, scratch);
    for (int i = 0; i < count; i++) {
      metal[i] = baseColor[i] * f0Scale[i] + f0Bias[i];
      weight[i] = dielectric[i] + (metal[i] - dielectric[i]) * metallic[i];
    }
    Lanes.multiply(count, light, weight, light);
    for (int i = 0; i < count; i++) {
      float rebound = scratch[i] * lost[i];
      metal[i] = metal[i] * rebound / (1 - rebound);
    }
    for (int i = 0; i < count; i++) {
      weight[i] = baseColor[i] * (1 - dielectric[i]);
    }
    BatchMath.blend(count, weight, metal, metallic);
    Lanes.multiplyAndAdd(count, irradiance, weight, light, light);
  }

  /** A least-squares fit to the integral of GGX with height-correlated masking. */
  private void fitLost(int count, float[] cosine, float[] alpha) {
    for (int i = 0; i < count; i++) {
      float c = cosine[i];
      float a = alpha[i];
      scratch[i] = c * c + a * (a * (2.887f + 5.427f * c) - 1.697f * c) + 1e-12f;
    }
    for (int i = 0; i < count; i++) {
      float a = alpha[i];
      lost[i] = a * a * (0.2176f + cosine[i] * (0.05f + 5.057f * a)) / scratch[i];
    }
  }

  /** The same for the integral weighted by Schlick's (1 - cosine)⁵. It is exact for a mirror. */
  private void fitBias(int count, float[] cosine, float[] alpha) {
    for (int i = 0; i < count; i++) {
      float slant = 1 - cosine[i];
      float square = slant * slant;
      scratch[i] = square * square * slant;
      f0Bias[i] = 0.651f * alpha[i] * square;
    }
    for (int i = 0; i < count; i++) {
      float a = alpha[i];
      f0Bias[i] = (f0Bias[i] + scratch[i]) / (1 + a * (37.19f * a + 12.41f * scratch[i]));
    }
  }
}
