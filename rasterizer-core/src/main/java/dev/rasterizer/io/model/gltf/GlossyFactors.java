package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.SpecularGlossiness;
import dev.rasterizer.model.scene.TextureSpec;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The factors of KHR_materials_pbrSpecularGlossiness, and the material that they make. It is
 * converted to metallic-roughness texel by texel, which is quickest to draw, unless its colours
 * only meet on the surface: then the shader converts each fragment.
 */
record GlossyFactors(Color diffuse, Color specular, double glossiness) {
  private record BaseColor(GlossyFactors factors) implements Baker.Recipe {
    @Override
    public int texel(int diffuseTexel, int specularTexel) {
      return Texels.srgb(
          factors.baseColor(diffuseTexel, specularTexel), Texels.alpha(diffuseTexel));
    }
  }

  private record MetallicRoughness(GlossyFactors factors) implements Baker.Recipe {
    @Override
    public int texel(int specularTexel, int diffuseTexel) {
      double roughness = 1 - factors.glossiness * Texels.alpha(specularTexel);
      double metallic = factors.metallic(diffuseTexel, specularTexel);
      return 0xffff0000 | Texels.level(roughness) << 8 | Texels.level(metallic);
    }
  }

  static GlossyFactors of(JsonObject json) {
    return new GlossyFactors(
        Factors.color(json, "diffuseFactor", Color.WHITE),
        Factors.color(json, "specularFactor", Color.WHITE),
        Factors.share(json, "glossinessFactor", 1));
  }

  /**
   * Converts a material whose base colour slot holds the diffuse texture, if there is one.
   *
   * @param tinted whether vertex colours darken the diffuse colour
   */
  MaterialSpec convert(
      MaterialSpec material,
      @Nullable TextureSpec specularMap,
      boolean tinted,
      Baker baker,
      Json cause) {
    TextureSpec diffuseMap = material.texture(Slot.BASE_COLOR);
    if (laidApart(diffuseMap, specularMap) || (tinted && mayBeMetal(specularMap))) {
      return forShader(material, specularMap, baker, cause);
    }
    if (specularMap == null && (diffuseMap == null || !mayBeMetal(null))) {
      Vec3 base = baseColor(Texels.WHITE, Texels.WHITE);
      return material.toBuilder()
          .baseColor(new Color(base.x(), base.y(), base.z(), diffuse.alpha()))
          .metallic(metallic(Texels.WHITE, Texels.WHITE))
          .roughness(1 - glossiness)
          .build();
    }
    return material.toBuilder()
        .baseColor(new Color(1, 1, 1, diffuse.alpha()))
        .metallic(1)
        .roughness(1)
        .texture(Slot.BASE_COLOR, baker.bake(diffuseMap, specularMap, new BaseColor(this), cause))
        .texture(
            Slot.METALLIC_ROUGHNESS,
            baker.bake(specularMap, diffuseMap, new MetallicRoughness(this), cause))
        .build();
  }

  private MaterialSpec forShader(
      MaterialSpec material, @Nullable TextureSpec specularMap, Baker baker, Json cause) {
    MaterialSpec.Builder builder =
        material.toBuilder().baseColor(diffuse).specular(specular).metallic(0);
    if (specularMap == null) {
      return builder.roughness(1 - glossiness).build();
    }
    return builder
        .roughness(1)
        .texture(Slot.SPECULAR, specularMap)
        .texture(
            Slot.METALLIC_ROUGHNESS,
            baker.bake(specularMap, null, new MetallicRoughness(this), cause))
        .build();
  }

  /** A texture of one colour is the same however it is laid. */
  private static boolean laidApart(@Nullable TextureSpec first, @Nullable TextureSpec second) {
    return first != null
        && second != null
        && !Baker.laidAlike(first, second)
        && !(isPlain(first) && isPlain(second));
  }

  private static boolean isPlain(TextureSpec texture) {
    int[] texels = texture.image().argb();
    return Arrays.mismatch(texels, 0, texels.length - 1, texels, 1, texels.length) < 0;
  }

  private boolean mayBeMetal(@Nullable TextureSpec specularMap) {
    for (int texel : specularMap == null ? new int[] {Texels.WHITE} : specularMap.image().argb()) {
      if (!SpecularGlossiness.isDielectric(Texels.color(texel, specular))) {
        return true;
      }
    }
    return false;
  }

  private double metallic(int diffuseTexel, int specularTexel) {
    return SpecularGlossiness.metallic(
        Texels.color(diffuseTexel, diffuse), Texels.color(specularTexel, specular));
  }

  private Vec3 baseColor(int diffuseTexel, int specularTexel) {
    Vec3 scattered = Texels.color(diffuseTexel, diffuse);
    Vec3 reflected = Texels.color(specularTexel, specular);
    double metallic = SpecularGlossiness.metallic(scattered, reflected);
    return SpecularGlossiness.baseColor(scattered, reflected, metallic);
  }
}
