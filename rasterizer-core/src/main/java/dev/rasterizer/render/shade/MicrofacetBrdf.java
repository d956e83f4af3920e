package dev.rasterizer.render.shade;

import dev.rasterizer.render.lanes.Lanes;

/**
 * The metallic-roughness BRDF for punctual lights, as in Appendix B of the glTF 2.0 specification:
 * {@code f = (1 - F) diffuse / π + F D V}, where α is the roughness squared.
 *
 * <ul>
 *   <li>D is D_GGX, the Trowbridge–Reitz distribution (Walter et al. 2007).
 *   <li>V is V_SmithGGX, the separable Smith term {@code G1(L) G1(V) / (4 N·L N·V)}.
 *   <li>F is F_Schlick (Schlick 1994).
 * </ul>
 *
 * <p>The 1/π of both D and the diffuse term is in {@link PunctualLight#power}.
 *
 * <p>Environment light uses a different Smith term: {@code EnvironmentBrdf} is fitted to the
 * height-correlated one (Heitz 2014). That one is more accurate, and costs nothing extra inside a
 * fit. The separable one has a view factor that is computed once for all lights. They agree when
 * the light or the eye is along the normal; on rough surfaces at grazing angles the separable one
 * is darker.
 */
final class MicrofacetBrdf {
  private static final int CAPACITY = Lanes.CAPACITY;

  /** The reflectance at normal incidence for glTF's index of refraction, 1.5. */
  private static final float DIELECTRIC_F0 = 0.04f;

  private final ViewRays rays;
  private final Surface surface;
  private final IncidentLight incidence;
  private final float[] alphaSquared = new float[CAPACITY];
  private final float[] viewCosine = new float[CAPACITY];
  private final float[] viewMasking = new float[CAPACITY];
  private final float[] lightMasking = new float[CAPACITY];
  private final float[] lightDotView = new float[CAPACITY];
  private final float[] specular = new float[CAPACITY];

  /** (1 - V·H)⁵, by which F_Schlick goes from F0 to 1. */
  private final float[] schlickWeight = new float[CAPACITY];

  private final float[][] diffuse = new float[3][CAPACITY];
  private final float[][] f0s = new float[3][CAPACITY];

  MicrofacetBrdf(ViewRays rays, Surface surface, IncidentLight incidence) {
    this.rays = rays;
    this.surface = surface;
    this.incidence = incidence;
  }

  /** Finds the terms that are the same for every lamp. */
  void begin(int count) {
    Lanes.multiply(count, surface.roughness, surface.roughness, alphaSquared);
    Lanes.multiply(count, alphaSquared, alphaSquared, alphaSquared);
    Lanes.dot(count, surface.normal, rays.toEye, viewCosine);
    smithMasking(count, viewCosine, viewMasking);
    for (int channel = 0; channel < 3; channel++) {
      splitByMetallic(count, surface.baseColor[channel], diffuse[channel], f0s[channel]);
    }
  }

  /** Adds the reflected light of the lamp that {@link IncidentLight#find} was last given. */
  void reflect(int count, PunctualLight lamp, float[][] light) {
    incidence.findLightDotView(count, lamp, lightDotView);
    halfVectorTerms(count);
    smithMasking(count, incidence.cosine, lightMasking);
    ggxTimesVisibility(count);
    addChannel(count, 0, (float) lamp.power().x(), light[0]);
    addChannel(count, 1, (float) lamp.power().y(), light[1]);
    addChannel(count, 2, (float) lamp.power().z(), light[2]);
  }

  private void splitByMetallic(int count, float[] base, float[] diffuseOut, float[] f0Out) {
    float[] metallic = surface.metallic;
    for (int i = 0; i < count; i++) {
      float dielectric = 1 - metallic[i];
      diffuseOut[i] = base[i] * dielectric;
    }
    for (int i = 0; i < count; i++) {
      f0Out[i] = (base[i] - DIELECTRIC_F0) * metallic[i] + DIELECTRIC_F0;
    }
  }

  /** Writes one of the two factors in the denominator of V_SmithGGX: {@code 2 cosine / G1}. */
  private void smithMasking(int count, float[] cosine, float[] out) {
    for (int i = 0; i < count; i++) {
      float c = Math.abs(cosine[i]);
      out[i] = c + (float) Math.sqrt(alphaSquared[i] + (1 - alphaSquared[i]) * c * c);
    }
  }

  /**
   * Writes (N·H)² to {@code specular}, and the Schlick weight. The half vector H itself is never
   * needed, as |L + V|² = 2 + 2 L·V.
   */
  private void halfVectorTerms(int count) {
    float[] lightCosine = incidence.cosine;
    for (int i = 0; i < count; i++) {
      float sum = Lanes.positive(lightCosine[i] + viewCosine[i]);
      specular[i] = sum * sum / (Math.abs(2 + 2 * lightDotView[i]) + 1e-7f);
    }
    for (int i = 0; i < count; i++) {
      float k = 1 - (float) Math.sqrt(Math.abs(0.5f + 0.5f * lightDotView[i]));
      float squared = k * k;
      schlickWeight[i] = squared * squared * k;
    }
  }

  /** Replaces (N·H)² in {@code specular} by π D V. */
  private void ggxTimesVisibility(int count) {
    for (int i = 0; i < count; i++) {
      float sineSquared = Lanes.positive(1 - specular[i]);
      float d = sineSquared + (1 - sineSquared) * alphaSquared[i];
      specular[i] = alphaSquared[i] / (d * d * lightMasking[i] * viewMasking[i]);
    }
  }

  private void addChannel(int count, int channel, float power, float[] light) {
    float[] base = diffuse[channel];
    float[] f0 = f0s[channel];
    float[] strength = incidence.strength;
    for (int i = 0; i < count; i++) {
      float fresnel = f0[i] + (1 - f0[i]) * schlickWeight[i];
      light[i] += (base[i] + fresnel * (specular[i] - base[i])) * strength[i] * power;
    }
  }
}
