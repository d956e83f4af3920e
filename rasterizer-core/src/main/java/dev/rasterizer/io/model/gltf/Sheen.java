package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.TextureSpec;
import org.jspecify.annotations.Nullable;

/** Stands in for KHR_materials_sheen, to which velvet owes nearly all its colour. */
record Sheen(Color base, Color sheen) implements Baker.Recipe {
  /** Roughly the share of the light from all round that a sheen lobe sends back. */
  private static final double ALBEDO = 0.25;

  static MaterialSpec approximate(
      MaterialSpec material, JsonObject json, @Nullable TextureSpec map, Baker baker) {
    Color factor = Factors.color(json, "sheenColorFactor", Color.BLACK);
    if (factor.red() + factor.green() + factor.blue() == 0) {
      return material;
    }
    Sheen cloth = new Sheen(material.baseColor(), factor);
    TextureSpec baseMap = material.texture(Slot.BASE_COLOR);
    MaterialSpec.Builder tinted = material.toBuilder();
    Vec3 color = new Vec3(1, 1, 1);
    if (baseMap == null && map == null) {
      color = cloth.color(Texels.WHITE, Texels.WHITE);
    } else {
      tinted.texture(Slot.BASE_COLOR, baker.bake(baseMap, map, cloth, json.json()));
    }
    return tinted.baseColor(new Color(color.x(), color.y(), color.z(), cloth.base.alpha())).build();
  }

  @Override
  public int texel(int baseTexel, int sheenTexel) {
    return Texels.srgb(color(baseTexel, sheenTexel), Texels.alpha(baseTexel));
  }

  private Vec3 color(int baseTexel, int sheenTexel) {
    Vec3 under = Texels.color(baseTexel, base);
    Vec3 top = Texels.color(sheenTexel, sheen).times(ALBEDO);
    return new Vec3(over(top.x(), under.x()), over(top.y(), under.y()), over(top.z(), under.z()));
  }

  private static double over(double top, double under) {
    return Factors.clamped(top + (1 - top) * under);
  }
}
