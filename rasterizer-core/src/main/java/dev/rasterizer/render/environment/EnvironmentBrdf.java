package dev.rasterizer.render.environment;

import dev.rasterizer.render.lanes.Lanes;

/**
 * The second factor of the split sum (Karis 2013), often called the DFG term: how much of a uniform
 * environment a glTF metallic-roughness surface reflects to the eye.
 *
 * <p>Single scattering reflects {@code F0 × f0Scale + f0Bias} of the prefiltered light. Multiple
 * scattering returns what a metal loses in the first bounce, in the form of Fdez-Agüera 2019, with
 * the base colour standing in for the average Fresnel term. A dielectric's diffuse base gets what
 * its surface does not reflect. Both of those are lit by the irradiance, and a white surface of any
 * kind reflects exactly all the light.
 *
 * <p>Two rational functions replace the usual look-up table. Their coefficients are this project's
 * own least-squares fit to the integral of D_GGX with the height-correlated Smith term
 * (V_SmithGGXCorrelated, Heitz 2014); the fitting program was not kept. {@code
 * EnvironmentLightTest} holds them within 0.03 of that integral, for roughness from 0.3 and N·V
 * from 0.2. Punctual lights use the separable Smith term; {@code MicrofacetBrdf} compares the two.
 */
final class EnvironmentBrdf {

  /** The reflectance at normal incidence for glTF's index of refraction, 1.5. */
  private static final float DIELECTRIC_F0 = 0.04f;

  /** The energy that single scattering loses to masking and shadowing when F is 1. */
  private final float[] lost = BatchMath.scalars();

  /** Single scattering reflects {@code F0 × facing + grazing}. */
  private final float[] f0Scale = BatchMath.scalars();

  private final float[] f0Bias = BatchMath.scalars();
  private final float[] dielectric = BatchMath.scalars();
  private final float[] metal = BatchMath.scalars();
  private final float[] weight = BatchMath.scalars();
  private final float[] scratch = BatchMath.scalars();

  /** Starts a batch, given N·V and GGX's alpha. */
  void prepare(int count, float[] cosine, float[] alpha) {
    fitLost(count, cosine, alpha);
    fitBias(count, cosine, alpha);
    for (int i = 0; i < count; i++) {
      f0Scale[i] = 1 - lost[i] - f0Bias[i];
      dielectric[i] = DIELECTRIC_F0 * f0Scale[i] + f0Bias[i];
    }
  }

  /** Takes one channel of the prefiltered light, and replaces it by the total reflected light. */
  void apply(int count, float[] baseColor, float[] metallic, float[] irradiance, float[] light) {
    BatchMath.saturate(count, baseColor, scratch);
    for (int i = 0; i < count; i++) {
      metal[i] = baseColor[i] * f0Scale[i] + f0Bias[i];
      weight[i] = dielectric[i] + (metal[i] - dielectric[i]) * metallic[i];
    }
    Lanes.multiply(count, light, weight, light);
    for (int i = 0; i < count; i++) {
      // The further bounces form a geometric series with this ratio.
      float rebound = scratch[i] * lost[i];
      metal[i] = metal[i] * rebound / (1 - rebound);
    }
    for (int i = 0; i < count; i++) {
      weight[i] = baseColor[i] * (1 - dielectric[i]);
    }
    BatchMath.blend(count, weight, metal, metallic);
    Lanes.multiplyAndAdd(count, irradiance, weight, light, light);
  }

  /** Approximates one minus the directional albedo of the specular lobe. */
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

  /**
   * Approximates the lobe's integral weighted by Schlick's (1 - V·H)⁵. It is exact for a mirror.
   */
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
