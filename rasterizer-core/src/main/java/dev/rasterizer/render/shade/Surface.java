package dev.rasterizer.render.shade;

import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.SpecularGlossiness;
import dev.rasterizer.render.fragment.FragmentBatch;
import dev.rasterizer.render.geometry.Appearance;
import dev.rasterizer.render.lanes.Lanes;
import dev.rasterizer.render.texture.MipmappedTexture;
import dev.rasterizer.render.texture.TextureSampler;
import java.util.Arrays;

/** A material's values at each fragment of a batch, with its textures applied. */
final class Surface {
  private static final int CAPACITY = Lanes.CAPACITY;

  /**
   * Roughness is clamped to this. A perfect mirror would show no highlight from a point light, and
   * floats are too coarse for D_GGX below it.
   */
  private static final float LEAST_ROUGHNESS = 0.03f;

  /** Red, green, blue and, for a blended surface, alpha. */
  final float[][] baseColor = new float[4][CAPACITY];

  final float[] metallic = new float[CAPACITY];
  final float[] roughness = new float[CAPACITY];

  /** Unit normals as the mesh has them. */
  final float[][] smoothNormal;

  /** Unit normals after the normal map. */
  float[][] normal;

  private final FragmentBatch fragments;
  private final TextureSampler sampler = new TextureSampler(CAPACITY);
  private final NormalMapping normalMapping = new NormalMapping();
  private final float[][] texel = new float[4][CAPACITY];

  Surface(FragmentBatch fragments) {
    this.fragments = fragments;
    this.smoothNormal = fragments.normal;
    this.normal = smoothNormal;
  }

  void findBaseColor(Appearance appearance) {
    int count = fragments.count;
    boolean textured = sample(appearance, MaterialSpec.Slot.BASE_COLOR, baseColor);
    int channels = appearance.material.alphaMode() == MaterialSpec.AlphaMode.BLEND ? 4 : 3;
    for (int channel = 0; channel < channels; channel++) {
      float factor = channel(appearance.material.baseColor(), channel);
      if (!textured) {
        Arrays.fill(baseColor[channel], 0, count, factor);
      } else if (factor != 1) {
        Lanes.scaleAndAdd(count, baseColor[channel], factor, 0, baseColor[channel]);
      }
      if (appearance.vertexColors) {
        Lanes.multiply(count, baseColor[channel], fragments.color[channel], baseColor[channel]);
      }
    }
  }

  void findNormals(Appearance appearance, float[][] toEye) {
    if (appearance.unorientedNormals) {
      faceForward(fragments.count, toEye);
    }
    Lanes.normalize(fragments.count, smoothNormal, texel[0]);
    boolean bumpy = sample(appearance, MaterialSpec.Slot.NORMAL, texel);
    normal =
        bumpy
            ? normalMapping.apply(fragments, texel, (float) appearance.material.normalScale())
            : smoothNormal;
  }

  private void faceForward(int count, float[][] toEye) {
    float[] sign = texel[0];
    Lanes.dot(count, smoothNormal, toEye, sign);
    for (int i = 0; i < count; i++) {
      sign[i] = sign[i] < 0 ? -1 : 1;
    }
    for (float[] axis : smoothNormal) {
      Lanes.multiply(count, axis, sign, axis);
    }
  }

  void findMetallicRoughness(Appearance appearance) {
    int count = fragments.count;
    float metallicFactor = (float) appearance.material.metallic();
    float roughnessFactor = (float) appearance.material.roughness();
    if (sample(appearance, MaterialSpec.Slot.METALLIC_ROUGHNESS, texel)) {
      Lanes.scaleAndAdd(count, texel[2], metallicFactor, 0, metallic);
      scaleRoughness(count, texel[1], roughnessFactor, roughness);
    } else {
      Arrays.fill(metallic, 0, count, metallicFactor);
      Arrays.fill(roughness, 0, count, Math.max(LEAST_ROUGHNESS, roughnessFactor));
    }
    Color specular = appearance.material.specular();
    if (specular != null) {
      convertSpecular(count, specular, sample(appearance, MaterialSpec.Slot.SPECULAR, texel));
    }
  }

  /** Converts specular-glossiness values to a base colour and a metalness. */
  private void convertSpecular(int count, Color factor, boolean textured) {
    for (int i = 0; i < count; i++) {
      Vec3 diffuse = new Vec3(baseColor[0][i], baseColor[1][i], baseColor[2][i]);
      Vec3 specular =
          new Vec3(
              factor.red() * (textured ? texel[0][i] : 1),
              factor.green() * (textured ? texel[1][i] : 1),
              factor.blue() * (textured ? texel[2][i] : 1));
      double metalness = SpecularGlossiness.metallic(diffuse, specular);
      Vec3 base = SpecularGlossiness.baseColor(diffuse, specular, metalness);
      metallic[i] = (float) metalness;
      baseColor[0][i] = (float) base.x();
      baseColor[1][i] = (float) base.y();
      baseColor[2][i] = (float) base.z();
    }
  }

  private static void scaleRoughness(int count, float[] texel, float factor, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = Lanes.positive(texel[i] * factor - LEAST_ROUGHNESS) + LEAST_ROUGHNESS;
    }
  }

  /** Dims light by the occlusion texture, if there is one. */
  void occlude(Appearance appearance, float[][] light) {
    if (sample(appearance, MaterialSpec.Slot.OCCLUSION, texel)) {
      float strength = (float) appearance.material.occlusionStrength();
      Lanes.scaleAndAdd(fragments.count, texel[0], strength, 1 - strength, texel[0]);
      for (int channel = 0; channel < 3; channel++) {
        Lanes.multiply(fragments.count, light[channel], texel[0], light[channel]);
      }
    }
  }

  void addEmission(Appearance appearance, float[][] light) {
    Color emissive = appearance.material.emissive();
    if (emissive.red() + emissive.green() + emissive.blue() == 0) {
      return;
    }
    boolean textured = sample(appearance, MaterialSpec.Slot.EMISSIVE, texel);
    for (int channel = 0; channel < 3; channel++) {
      if (textured) {
        Lanes.addScaled(
            fragments.count, texel[channel], channel(emissive, channel), light[channel]);
      } else {
        Lanes.scaleAndAdd(
            fragments.count, light[channel], 1, channel(emissive, channel), light[channel]);
      }
    }
  }

  private boolean sample(Appearance appearance, MaterialSpec.Slot slot, float[][] out) {
    MipmappedTexture texture = appearance.texture(slot);
    if (texture != null) {
      sampler.sample(fragments.count, texture, fragments.uv(texture.spec().uvSet()), out);
    }
    return texture != null;
  }

  static float channel(Color color, int channel) {
    return (float)
        (channel == 0
            ? color.red()
            : channel == 1 ? color.green() : channel == 2 ? color.blue() : color.alpha());
  }
}
