package dev.rasterizer.io.model.obj;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.io.model.assembly.VertexColors;
import dev.rasterizer.io.model.obj.MtlMaterial.Amount;
import dev.rasterizer.io.model.obj.MtlMaterial.Role;
import dev.rasterizer.io.model.obj.MtlMaterial.Tint;
import dev.rasterizer.io.model.obj.MtlTextures.Layer;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.TextureSpec;

/** Finds the metallic-roughness material that looks most like one of MTL's Phong materials. */
final class MtlConverter {
  private final MtlMaterial mtl;
  private final MtlTextures textures;
  private final Sources sources;
  private final MaterialSpec.Builder result = PlainMaterials.GREY.toBuilder();

  private MtlConverter(MtlMaterial mtl, MtlTextures textures, Sources sources) {
    this.mtl = mtl;
    this.textures = textures;
    this.sources = sources;
  }

  static MaterialSpec convert(MtlMaterial mtl, MtlTextures textures, Sources sources) {
    MtlConverter converter = new MtlConverter(mtl, textures, sources);
    converter.setBaseColor();
    converter.setFinish();
    converter.setEmission();
    converter.setNormals();
    textures.lookForUnused(mtl);
    return converter.result.name(mtl.name).shading(converter.shading()).build();
  }

  private void setBaseColor() {
    Layer picture = textures.layer(mtl, Role.DIFFUSE);
    TextureSpec texture = textures.baseColor(picture, textures.layer(mtl, Role.ALPHA));
    Color color = diffuse(picture != null);
    if (VertexColors.fullScale(brightest(color)) > 1) {
      warn("has a colour far above 1; MTL's colours run from 0 to 1, so it is clamped");
    }
    double alpha = alpha();
    result.baseColor(new Color(unit(color.red()), unit(color.green()), unit(color.blue()), alpha));
    if (texture != null) {
      result.texture(Slot.BASE_COLOR, texture).alphaMode(textures.alphaMode(texture.image()));
    }
    if (alpha < 1) {
      result.alphaMode(AlphaMode.BLEND);
    }
  }

  private Color diffuse(boolean textured) {
    Color plain = textured ? Color.WHITE : PlainMaterials.GREY.baseColor();
    Color given = mtl.colors.getOrDefault(isMirror() ? Tint.SPECULAR : Tint.DIFFUSE, plain);
    if (brightest(given) > 0 || !mtl.maps.containsKey(Role.DIFFUSE)) {
      return given;
    }
    warn("has a black Kd, which would hide its map_Kd; ignoring Kd");
    return plain;
  }

  private double alpha() {
    Double dissolve = mtl.amounts.get(Amount.DISSOLVE);
    if (dissolve != null) {
      if (dissolve <= 0) {
        warn("is invisible, because it has d 0");
      }
      return unit(dissolve);
    }
    double transparency = amount(Amount.TRANSPARENCY, 0);
    if (transparency >= 1) {
      warn(
          "has Tr 1, which means invisible, but some exporters write for opaque; drawing it opaque");
      return 1;
    }
    return unit(1 - transparency);
  }

  /** A texture takes the place of its number, as it does in the programs that write both. */
  private void setFinish() {
    Layer metallic = textures.layer(mtl, Role.METALLIC);
    Layer roughness = textures.layer(mtl, Role.ROUGHNESS);
    result.metallic(metallic != null ? 1 : unit(amount(Amount.METALLIC, isMirror() ? 1 : 0)));
    result.roughness(roughness != null ? 1 : unit(amount(Amount.ROUGHNESS, phongRoughness())));
    TextureSpec both = textures.metallicRoughness(metallic, roughness);
    if (both != null) {
      result.texture(Slot.METALLIC_ROUGHNESS, both);
    }
  }

  /** A highlight of exponent n is as wide as GGX's of alpha √(2 / (n + 2)); alpha is roughness². */
  private double phongRoughness() {
    Double exponent = mtl.amounts.get(Amount.EXPONENT);
    return exponent == null
        ? PlainMaterials.GREY.roughness()
        : Math.sqrt(Math.sqrt(2 / (Math.max(0, exponent) + 2)));
  }

  private void setEmission() {
    Color color = mtl.colors.getOrDefault(Tint.EMISSIVE, Color.BLACK);
    Layer picture = textures.layer(mtl, Role.EMISSIVE);
    if (picture != null) {
      result.texture(Slot.EMISSIVE, picture.texture());
      result.emissive(brightest(color) > 0 ? color : Color.WHITE);
    } else if (!mtl.maps.containsKey(Role.EMISSIVE)) {
      result.emissive(color);
    }
  }

  private void setNormals() {
    Layer normals = textures.layer(mtl, Role.NORMAL);
    Layer bump = textures.layer(mtl, Role.BUMP);
    if (normals == null && bump != null) {
      normals = textures.normals(bump);
    }
    if (normals != null) {
      result.texture(Slot.NORMAL, normals.texture()).normalScale(normals.map().bumpMultiplier());
    }
  }

  private Shading shading() {
    double model = amount(Amount.ILLUMINATION, 2);
    if (amount(Amount.METALLIC, 0) > 0
        || mtl.maps.containsKey(Role.METALLIC)
        || mtl.maps.containsKey(Role.ROUGHNESS)) {
      return Shading.PBR;
    }
    if (model == 0) {
      return Shading.UNLIT;
    }
    boolean matte = model == 1 || brightest(Tint.SPECULAR, 1) == 0;
    // Black without any sheen would be a flat silhouette.
    return matte && brightest(Tint.DIFFUSE, 1) > 0 && !mtl.amounts.containsKey(Amount.ROUGHNESS)
        ? Shading.LAMBERT
        : Shading.PBR;
  }

  /** Phong's way to write a metal: reflections on, with the colour in Ks and none in Kd. */
  private boolean isMirror() {
    double model = amount(Amount.ILLUMINATION, 2);
    return (model == 3 || model == 5 || model == 8)
        && !mtl.maps.containsKey(Role.DIFFUSE)
        && brightest(Tint.DIFFUSE, 1) < 0.1
        && brightest(Tint.SPECULAR, 0) > 0.5;
  }

  private double amount(Amount amount, double otherwise) {
    return mtl.amounts.getOrDefault(amount, otherwise);
  }

  private void warn(String fault) {
    sources.warn(mtl.library + ": the material " + Texts.quoted(mtl.name) + " " + fault);
  }

  private double brightest(Tint tint, double otherwise) {
    Color color = mtl.colors.get(tint);
    return color == null ? otherwise : brightest(color);
  }

  private static double brightest(Color color) {
    return Math.max(color.red(), Math.max(color.green(), color.blue()));
  }

  private static double unit(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
