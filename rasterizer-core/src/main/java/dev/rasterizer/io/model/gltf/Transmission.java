package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.TextureSpec;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for KHR_materials_transmission by blending, so that what is behind glass can be seen.
 *
 * @param share how much of the light that enters the surface passes through it
 */
record Transmission(double share, Color base, AlphaMode alphaMode, double alphaCutoff)
    implements Baker.Recipe {
  /** Some opacity is left even to clear glass, for its reflections to show on. */
  private static final double CLEAREST = 0.8;

  static MaterialSpec approximate(
      MaterialSpec material, JsonObject json, @Nullable TextureSpec map, Baker baker) {
    if (!json.has("transmissionFactor")) {
      return material;
    }
    // Metal lets nothing through.
    double metallic =
        material.metallic() * (Texels.mean(material.texture(Slot.METALLIC_ROUGHNESS)) & 0xff) / 255;
    double share = Factors.share(json, "transmissionFactor", 0) * (1 - metallic);
    if (share == 0) {
      return material;
    }
    Color base = material.baseColor();
    Transmission glass =
        new Transmission(share, base, material.alphaMode(), material.alphaCutoff());
    TextureSpec baseMap = material.texture(Slot.BASE_COLOR);
    MaterialSpec.Builder blended = material.toBuilder().alphaMode(AlphaMode.BLEND);
    double alpha = 1;
    if (baseMap == null && map == null) {
      alpha = glass.opacity(Texels.WHITE, Texels.WHITE);
    } else {
      blended.texture(Slot.BASE_COLOR, baker.bake(baseMap, map, glass, json.json()));
    }
    return blended.baseColor(new Color(base.red(), base.green(), base.blue(), alpha)).build();
  }

  @Override
  public int texel(int baseTexel, int transmissionTexel) {
    return Texels.level(opacity(baseTexel, transmissionTexel)) << 24 | (baseTexel & 0xffffff);
  }

  /** Darker glass lets less through. */
  private double opacity(int baseTexel, int transmissionTexel) {
    Vec3 tint = Texels.color(baseTexel, base);
    double clarity = Math.min(1, Math.max(tint.x(), Math.max(tint.y(), tint.z())));
    double passing = CLEAREST * clarity * share * (transmissionTexel >> 16 & 0xff) / 255;
    return coverage(base.alpha() * Texels.alpha(baseTexel)) * (1 - passing);
  }

  private double coverage(double alpha) {
    return switch (alphaMode) {
      case OPAQUE -> 1;
      case MASK -> alpha >= alphaCutoff ? 1 : 0;
      case BLEND -> alpha;
    };
  }
}
