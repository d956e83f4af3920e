package dev.rasterizer.format.gltf;

import dev.rasterizer.json.JsonObject;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.scene.MaterialSpec;
import dev.rasterizer.scene.MaterialSpec.Slot;
import dev.rasterizer.scene.TextureSpec;
import org.jspecify.annotations.Nullable;

/**
 * Converts the factors of KHR_materials_pbrSpecularGlossiness to metallic-roughness.
 *
 * <p>A base colour b with metalness m has the diffuse colour b(1 - m)(1 - 0.04) and the specular
 * colour 0.04(1 - m) + bm. Eliminating b, by brightness, leaves a quadratic in m.
 */
record SpecularGlossiness(Color diffuse, Color specular, double glossiness) {
  private static final double DIELECTRIC = 0.04;
  private static final double TINY = 1e-6;

  private record BaseColor(SpecularGlossiness factors) implements Baker.Recipe {
    @Override
    public int texel(int diffuseTexel, int specularTexel) {
      return Texels.srgb(
          factors.baseColor(diffuseTexel, specularTexel), Texels.alpha(diffuseTexel));
    }
  }

  private record MetallicRoughness(SpecularGlossiness factors) implements Baker.Recipe {
    @Override
    public int texel(int specularTexel, int diffuseTexel) {
      double roughness = 1 - factors.glossiness * Texels.alpha(specularTexel);
      double metallic = factors.metallic(diffuseTexel, specularTexel);
      return 0xffff0000 | Texels.level(roughness) << 8 | Texels.level(metallic);
    }
  }

  /** Converts a material whose base colour slot holds the diffuse texture, if there is one. */
  static MaterialSpec convert(
      MaterialSpec material, JsonObject json, @Nullable TextureSpec specularMap, Baker baker) {
    SpecularGlossiness factors =
        new SpecularGlossiness(
            Factors.color(json, "diffuseFactor", Color.WHITE),
            Factors.color(json, "specularFactor", Color.WHITE),
            Factors.share(json, "glossinessFactor", 1));
    TextureSpec diffuseMap = material.texture(Slot.BASE_COLOR);
    boolean neverMetal = brightness(Texels.color(Texels.WHITE, factors.specular)) <= DIELECTRIC;
    if (specularMap == null && (diffuseMap == null || neverMetal)) {
      Vec3 base = factors.baseColor(Texels.WHITE, Texels.WHITE);
      return material.toBuilder()
          .baseColor(new Color(base.x(), base.y(), base.z(), factors.diffuse.alpha()))
          .metallic(factors.metallic(Texels.WHITE, Texels.WHITE))
          .roughness(1 - factors.glossiness)
          .build();
    }
    return material.toBuilder()
        .baseColor(new Color(1, 1, 1, factors.diffuse.alpha()))
        .metallic(1)
        .roughness(1)
        .texture(
            Slot.BASE_COLOR,
            baker.bake(diffuseMap, specularMap, new BaseColor(factors), json.json()))
        .texture(
            Slot.METALLIC_ROUGHNESS,
            baker.bake(specularMap, diffuseMap, new MetallicRoughness(factors), json.json()))
        .build();
  }

  private double metallic(int diffuseTexel, int specularTexel) {
    return metallic(Texels.color(diffuseTexel, diffuse), Texels.color(specularTexel, specular));
  }

  private static double metallic(Vec3 scattered, Vec3 reflected) {
    double excess = brightness(reflected) - DIELECTRIC;
    if (excess <= 0) {
      return 0;
    }
    double b = brightness(scattered) * diffuseGain(reflected) + excess - DIELECTRIC;
    return Factors.clamped((Math.sqrt(b * b + 4 * DIELECTRIC * excess) - b) / (2 * DIELECTRIC));
  }

  /** The diffuse colour tells b best for a dielectric, and the specular colour for a metal. */
  private Vec3 baseColor(int diffuseTexel, int specularTexel) {
    Vec3 scattered = Texels.color(diffuseTexel, diffuse);
    Vec3 reflected = Texels.color(specularTexel, specular);
    double m = metallic(scattered, reflected);
    double coat = DIELECTRIC * (1 - m);
    Vec3 byDiffuse = scattered.times(diffuseGain(reflected) / Math.max(TINY, 1 - m));
    Vec3 bySpecular = reflected.minus(new Vec3(coat, coat, coat)).times(1 / Math.max(TINY, m));
    Vec3 base = byDiffuse.times(1 - m * m).plus(bySpecular.times(m * m));
    return new Vec3(
        Factors.clamped(base.x()), Factors.clamped(base.y()), Factors.clamped(base.z()));
  }

  /** The extension dims diffuse light by the strongest specular channel, and we by 0.04. */
  private static double diffuseGain(Vec3 reflected) {
    double strongest = Math.max(reflected.x(), Math.max(reflected.y(), reflected.z()));
    return Math.max(0, 1 - strongest) / (1 - DIELECTRIC);
  }

  private static double brightness(Vec3 c) {
    return Math.sqrt(0.299 * c.x() * c.x() + 0.587 * c.y() * c.y() + 0.114 * c.z() * c.z());
  }
}
