package dev.rasterizer.render.shade;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.render.fragment.FragmentBatch;
import dev.rasterizer.render.fragment.Tile;
import dev.rasterizer.render.geometry.Appearance;
import dev.rasterizer.render.lanes.Lanes;
import dev.rasterizer.render.raster.Viewport;
import dev.rasterizer.render.raster.VisibilityBuffer;
import dev.rasterizer.render.shadow.ShadowPageCache;
import java.util.Arrays;

/** Finds the colour of each fragment in a batch. One thread owns it. */
public final class Shader {
  private static final int CAPACITY = Lanes.CAPACITY;

  /** The luminance of the Rec. 709 primaries, which sRGB shares. */
  private static final Vec3 LUMINANCE = new Vec3(0.2126, 0.7152, 0.0722);

  private final FragmentBatch fragments;
  private final ViewRays rays = new ViewRays();
  private final Surface surface;
  private final IncidentLight incidence;
  private final MicrofacetBrdf brdf;
  private final IndirectLight indirect;
  private final float[][] light;
  private final float[] unshadowed = new float[CAPACITY];
  private final float[] received = new float[CAPACITY];
  private Illumination illumination = Illumination.NONE;

  /** Makes a shader for whatever {@code fragments} holds when it is called. */
  public Shader(FragmentBatch fragments) {
    this.fragments = fragments;
    this.surface = new Surface(fragments);
    this.incidence = new IncidentLight(rays, surface);
    this.brdf = new MicrofacetBrdf(rays, surface, incidence);
    this.indirect = new IndirectLight(fragments, rays, surface);
    this.light =
        new float[][] {
          new float[CAPACITY], new float[CAPACITY], new float[CAPACITY], surface.baseColor[3]
        };
  }

  /** Starts on a frame. */
  public void begin(Illumination newIllumination, ShadowPageCache shadowPages) {
    illumination = newIllumination;
    indirect.use(illumination);
    incidence.begin(shadowPages);
  }

  /** Releases the frame's lights and shadow pages. */
  public void end() {
    illumination = Illumination.NONE;
    indirect.use(illumination);
    incidence.end();
  }

  /** Selects the view in which a visibility buffer was drawn. */
  public void aim(Viewport viewport, VisibilityBuffer buffer) {
    rays.aim(viewport, buffer.left(), buffer.top(), illumination.origin);
  }

  /** Returns linear red, green, blue and, for a blended appearance, straight alpha. */
  public float[][] shade(Appearance appearance, Tile tile) {
    surface.findBaseColor(appearance);
    if (!appearance.isLit()) {
      if (appearance.shading == MaterialSpec.Shading.UNLIT_WITH_EMISSION) {
        surface.addEmission(appearance, surface.baseColor);
      }
      return surface.baseColor;
    }
    rays.trace(fragments);
    surface.findNormals(appearance, rays.toEye);
    switch (appearance.shading) {
      case LAMBERT -> shadeLambert(appearance, tile);
      case SHADOW_CATCHER -> catchShadows(appearance, tile);
      default -> shadeMetallicRoughness(appearance, tile);
    }
    return light;
  }

  private void shadeMetallicRoughness(Appearance appearance, Tile tile) {
    int count = fragments.count;
    surface.findMetallicRoughness(appearance);
    indirect.reflection(light);
    indirect.occlude(tile, light);
    surface.occlude(appearance, light);
    boolean begun = false;
    for (PunctualLight lamp : illumination.lamps) {
      if (incidence.find(count, lamp) && incidence.shadow(count, lamp, appearance)) {
        if (!begun) {
          brdf.begin(count);
          begun = true;
        }
        brdf.reflect(count, lamp, light);
      }
    }
    surface.addEmission(appearance, light);
  }

  private void shadeLambert(Appearance appearance, Tile tile) {
    int count = fragments.count;
    indirect.irradiance(light);
    indirect.occlude(tile, light);
    surface.occlude(appearance, light);
    for (PunctualLight lamp : illumination.lamps) {
      if (incidence.find(count, lamp) && incidence.shadow(count, lamp, appearance)) {
        Lanes.addScaled(count, incidence.strength, (float) lamp.power().x(), light[0]);
        Lanes.addScaled(count, incidence.strength, (float) lamp.power().y(), light[1]);
        Lanes.addScaled(count, incidence.strength, (float) lamp.power().z(), light[2]);
      }
    }
    for (int channel = 0; channel < 3; channel++) {
      Lanes.multiply(count, light[channel], surface.baseColor[channel], light[channel]);
    }
    surface.addEmission(appearance, light);
  }

  /** Shades a shadow catcher: black, with the share of its light that is blocked as its alpha. */
  private void catchShadows(Appearance appearance, Tile tile) {
    int count = fragments.count;
    indirect.irradiance(light);
    Lanes.dot(count, light, LUMINANCE, Lanes.TINY, unshadowed);
    indirect.occlude(tile, light);
    Lanes.dot(count, light, LUMINANCE, Lanes.TINY, received);
    for (PunctualLight lamp : illumination.lamps) {
      if (incidence.find(count, lamp)) {
        float luminance = (float) lamp.power().dot(LUMINANCE);
        Lanes.addScaled(count, incidence.strength, luminance, unshadowed);
        incidence.shadow(count, lamp, appearance);
        Lanes.addScaled(count, incidence.strength, luminance, received);
      }
    }
    float opacity = (float) appearance.material.baseColor().alpha();
    for (int i = 0; i < count; i++) {
      light[3][i] = opacity * (1 - received[i] / unshadowed[i]);
    }
    for (int channel = 0; channel < 3; channel++) {
      Arrays.fill(light[channel], 0, count, 0);
    }
  }

  /** Returns, as an opaque grey, the share of the lamps that reach each fragment. */
  public float[][] shadeVisibility(Appearance appearance) {
    int count = fragments.count;
    Arrays.fill(light[0], 0, count, 0);
    Arrays.fill(light[3], 0, count, 1);
    if (appearance.isLit()) {
      rays.trace(fragments);
      surface.findNormals(appearance, rays.toEye);
      for (PunctualLight lamp : illumination.lamps) {
        addVisibility(lamp, appearance);
      }
    }
    System.arraycopy(light[0], 0, light[1], 0, count);
    System.arraycopy(light[0], 0, light[2], 0, count);
    return light;
  }

  private void addVisibility(PunctualLight lamp, Appearance appearance) {
    int count = fragments.count;
    incidence.find(count, lamp);
    for (int i = 0; i < count; i++) {
      incidence.strength[i] = incidence.strength[i] > 0 ? 1 : 0;
    }
    incidence.shadow(count, lamp, appearance);
    Lanes.addScaled(count, incidence.strength, 1f / illumination.lamps.size(), light[0]);
  }
}
