package dev.rasterizer.render.shade;

import dev.rasterizer.render.geometry.Appearance;
import dev.rasterizer.render.lanes.Lanes;
import dev.rasterizer.render.shadow.Receivers;
import dev.rasterizer.render.shadow.ShadowMap;
import dev.rasterizer.render.shadow.ShadowPageCache;
import dev.rasterizer.render.shadow.ShadowSampler;

/** How one lamp's light arrives at each fragment of a batch. */
final class IncidentLight {
  private static final int CAPACITY = Lanes.CAPACITY;

  /** N·L, clamped at 0. */
  final float[] cosine = new float[CAPACITY];

  /** Falloff times the cosine, and after {@link #shadow} times visibility. */
  final float[] strength = new float[CAPACITY];

  private final float[][] toLight = new float[3][CAPACITY];
  private final float[] distance = new float[CAPACITY];
  private final float[] cone = new float[CAPACITY];
  private final ViewRays rays;
  private final Surface surface;
  private final Receivers receivers;
  private final ShadowSampler shadows = new ShadowSampler(CAPACITY);

  IncidentLight(ViewRays rays, Surface surface) {
    this.rays = rays;
    this.surface = surface;
    this.receivers = new Receivers(rays.position, surface.smoothNormal, rays.footprint, distance);
  }

  void begin(ShadowPageCache pages) {
    shadows.begin(pages);
  }

  void end() {
    shadows.end();
  }

  /** Finds the light before shadows, and returns whether any fragment gets some. */
  boolean find(int count, PunctualLight lamp) {
    if (lamp.directional()) {
      Lanes.dot(count, surface.normal, lamp.place(), 0, cosine);
      keepPositive(count, cosine);
      System.arraycopy(cosine, 0, strength, 0, count);
    } else {
      findFromPoint(count, lamp);
    }
    return reachesAny(count);
  }

  private void findFromPoint(int count, PunctualLight lamp) {
    Lanes.scaleAndAdd(count, rays.position[0], -1, (float) lamp.place().x(), toLight[0]);
    Lanes.scaleAndAdd(count, rays.position[1], -1, (float) lamp.place().y(), toLight[1]);
    Lanes.scaleAndAdd(count, rays.position[2], -1, (float) lamp.place().z(), toLight[2]);
    Lanes.normalize(count, toLight, distance);
    Lanes.dot(count, surface.normal, toLight, cosine);
    keepPositive(count, cosine);
    fallOff(count, cosine, distance, strength);
    if (Float.isFinite(lamp.range())) {
      fadeByRange(count, distance, 1 / lamp.range(), strength);
    }
    PunctualLight.Cone spot = lamp.cone();
    if (spot != null) {
      Lanes.dot(count, toLight, spot.axis(), spot.offset(), cone);
      fadeByCone(count, cone, strength);
    }
  }

  /** Applies the lamp's shadow map, and returns whether any light is left. */
  boolean shadow(int count, PunctualLight lamp, Appearance appearance) {
    ShadowMap map = lamp.shadow();
    if (map == null || !appearance.receivesShadow) {
      return true;
    }
    shadows.attenuate(count, map, receivers, strength);
    return reachesAny(count);
  }

  /** Writes L·V, the cosine between the directions to the light and to the eye. */
  void findLightDotView(int count, PunctualLight lamp, float[] out) {
    if (lamp.directional()) {
      Lanes.dot(count, rays.toEye, lamp.place(), 0, out);
    } else {
      Lanes.dot(count, rays.toEye, toLight, out);
    }
  }

  private boolean reachesAny(int count) {
    for (int i = 0; i < count; i++) {
      if (strength[i] > 0) {
        return true;
      }
    }
    return false;
  }

  private static void keepPositive(int count, float[] values) {
    for (int i = 0; i < count; i++) {
      values[i] = Lanes.positive(values[i]);
    }
  }

  private static void fallOff(int count, float[] cosine, float[] distance, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = cosine[i] / (distance[i] * distance[i]);
    }
  }

  /** The window {@code 1 - (distance / range)⁴} that KHR_lights_punctual recommends. */
  private static void fadeByRange(int count, float[] distance, float perRange, float[] strength) {
    for (int i = 0; i < count; i++) {
      float share = Math.min(1, distance[i] * perRange);
      strength[i] *= 1 - share * share * share * share;
    }
  }

  private static void fadeByCone(int count, float[] cone, float[] strength) {
    for (int i = 0; i < count; i++) {
      float share = Lanes.positive(1 - Lanes.positive(1 - cone[i]));
      strength[i] *= share * share;
    }
  }
}
