package dev.rasterizer.render.shade;

import dev.rasterizer.render.environment.EnvironmentSampler;
import dev.rasterizer.render.fragment.FragmentBatch;
import dev.rasterizer.render.fragment.Tile;
import dev.rasterizer.render.lanes.Lanes;
import dev.rasterizer.render.occlusion.OcclusionMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Ambient and image-based light, dimmed by ambient occlusion. */
final class IndirectLight {
  private static final int CAPACITY = Lanes.CAPACITY;

  private final FragmentBatch fragments;
  private final ViewRays rays;
  private final Surface surface;
  private final float[][] imageUv = new float[2][CAPACITY];
  private final float[] openness = new float[CAPACITY];
  private Illumination illumination = Illumination.NONE;
  private @Nullable EnvironmentSampler environment;

  IndirectLight(FragmentBatch fragments, ViewRays rays, Surface surface) {
    this.fragments = fragments;
    this.rays = rays;
    this.surface = surface;
  }

  void use(Illumination newIllumination) {
    illumination = newIllumination;
    environment = illumination.environment == null ? null : illumination.environment.newSampler();
  }

  /** Writes the light that a white matte surface would reflect: the irradiance over π. */
  void irradiance(float[][] out) {
    int count = fragments.count;
    if (environment != null) {
      environment.irradiance(count, surface.normal, out);
    }
    for (int channel = 0; channel < 3; channel++) {
      float ambient = Surface.channel(illumination.ambient, channel);
      if (environment == null) {
        Arrays.fill(out[channel], 0, count, ambient);
      } else {
        Lanes.scaleAndAdd(count, out[channel], 1, ambient, out[channel]);
      }
    }
  }

  /** Writes the light that a metallic-roughness surface sends to the eye. */
  void reflection(float[][] out) {
    int count = fragments.count;
    if (environment != null) {
      environment.reflect(
          count,
          surface.normal,
          rays.toEye,
          surface.roughness,
          surface.metallic,
          surface.baseColor,
          out);
    }
    for (int channel = 0; channel < 3; channel++) {
      float ambient = Surface.channel(illumination.ambient, channel);
      if (environment == null) {
        Lanes.scaleAndAdd(count, surface.baseColor[channel], ambient, 0, out[channel]);
      } else if (ambient > 0) {
        Lanes.addScaled(count, surface.baseColor[channel], ambient, out[channel]);
      }
    }
  }

  /** Dims light by ambient occlusion, if that is on. */
  void occlude(Tile tile, float[][] light) {
    OcclusionMap occlusion = illumination.occlusion;
    if (occlusion == null) {
      return;
    }
    int count = fragments.count;
    for (int i = 0; i < count; i++) {
      imageUv[0][i] = (tile.xOf(fragments.pixel[i]) + 0.5f) / tile.image().width();
      imageUv[1][i] = (tile.yOf(fragments.pixel[i]) + 0.5f) / tile.image().height();
    }
    occlusion.sample(count, imageUv[0], imageUv[1], rays.position, surface.smoothNormal, openness);
    for (int channel = 0; channel < 3; channel++) {
      Lanes.multiply(count, light[channel], openness, light[channel]);
    }
  }
}
