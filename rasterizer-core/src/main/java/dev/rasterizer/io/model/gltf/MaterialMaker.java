package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.TextureSpec;
import java.util.Map;

/** Turns one glTF material, with its decoded textures, into ours. */
final class MaterialMaker {
  private final JsonObject json;
  private final Map<Role, TextureSpec> textures;
  private final Baker baker;

  MaterialMaker(JsonObject json, Map<Role, TextureSpec> textures, Baker baker) {
    this.json = json;
    this.textures = textures;
    this.baker = baker;
  }

  /** Makes the material; {@code tinted} is whether its mesh has colours other than white. */
  MaterialSpec make(boolean tinted) {
    MaterialSpec.Builder surface = surface();
    if (GltfDocument.hasExtension(json, Extensions.UNLIT)) {
      return surface.shading(Shading.UNLIT).build();
    }
    double strength =
        GltfDocument.extension(json, Extensions.EMISSIVE_STRENGTH).number("emissiveStrength", 1);
    MaterialSpec material =
        surface
            .emissive(
                Factors.scaled(
                    Factors.color(json, "emissiveFactor", Color.BLACK),
                    lostEmission() ? 0 : strength))
            .normalScale(json.object("normalTexture").number("scale", 1))
            .occlusionStrength(Factors.share(json.object("occlusionTexture"), "strength", 1))
            .build();
    if (GltfDocument.hasExtension(json, Extensions.SPECULAR_GLOSSINESS)) {
      JsonObject factors = GltfDocument.extension(json, Extensions.SPECULAR_GLOSSINESS);
      material =
          GlossyFactors.of(factors)
              .convert(
                  material, textures.get(Role.SPECULAR_GLOSSINESS), tinted, baker, factors.json());
    }
    material =
        Sheen.approximate(
            material,
            GltfDocument.extension(json, Extensions.SHEEN),
            textures.get(Role.SHEEN),
            baker);
    return Transmission.approximate(
        material,
        GltfDocument.extension(json, Extensions.TRANSMISSION),
        textures.get(Role.TRANSMISSION),
        baker);
  }

  /** Without its texture, the usual emissive factor of 1 would turn the whole surface white. */
  private boolean lostEmission() {
    return json.has("emissiveTexture") && !textures.containsKey(Role.EMISSIVE);
  }

  private MaterialSpec.Builder surface() {
    JsonObject pbr = json.object("pbrMetallicRoughness");
    Json alphaMode = json.find("alphaMode");
    MaterialSpec.Builder builder =
        new MaterialSpec.Builder()
            .name(GltfTable.nameOf(json, ""))
            .baseColor(Factors.color(pbr, "baseColorFactor", Color.WHITE))
            .metallic(Factors.share(pbr, "metallicFactor", 1))
            .roughness(Factors.share(pbr, "roughnessFactor", 1))
            .doubleSided(json.bool("doubleSided", false))
            .alphaCutoff(Math.max(0, json.number("alphaCutoff", 0.5)));
    if (alphaMode != null) {
      builder.alphaMode(AlphaMode.valueOf(alphaMode.choice("OPAQUE", "MASK", "BLEND")));
    }
    for (Map.Entry<Role, TextureSpec> entry : textures.entrySet()) {
      Slot slot = entry.getKey().slot();
      if (slot != null) {
        builder.texture(slot, entry.getValue());
      }
    }
    return builder;
  }
}
