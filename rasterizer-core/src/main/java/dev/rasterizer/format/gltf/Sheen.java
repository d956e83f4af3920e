package dev.rasterizer.format.gltf;

import dev.rasterizer.json.JsonObject;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.scene.MaterialSpec;
import dev.rasterizer.scene.TextureSpec;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for KHR_materials_sheen. Velvet owes nearly all its colour to it, over a black base.
 */
final class Sheen {
  /** Roughly the share of the light from all round that a sheen lobe sends back. */
  private static final double ALBEDO = 0.25;

  private Sheen() {}

  static MaterialSpec approximate(
      MaterialSpec material, JsonObject json, @Nullable TextureSpec map) {
    if (!json.has("sheenColorFactor")) {
      return material;
    }
    Color factor = Factors.color(json, "sheenColorFactor", Color.BLACK);
    Vec3 sheen = Texels.color(Texels.mean(map), factor).times(ALBEDO);
    Color base = material.baseColor();
    return material.toBuilder()
        .baseColor(
            new Color(
                over(sheen.x(), base.red()),
                over(sheen.y(), base.green()),
                over(sheen.z(), base.blue()),
                base.alpha()))
        .build();
  }

  private static double over(double sheen, double base) {
    return Factors.clamped(sheen + (1 - sheen) * base);
  }
}
