package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import org.jspecify.annotations.Nullable;

/** What a texture does in a glTF material. */
enum Role {
  BASE_COLOR("baseColorTexture", Slot.BASE_COLOR),
  METALLIC_ROUGHNESS("metallicRoughnessTexture", Slot.METALLIC_ROUGHNESS),
  NORMAL("normalTexture", Slot.NORMAL),
  OCCLUSION("occlusionTexture", Slot.OCCLUSION),
  EMISSIVE("emissiveTexture", Slot.EMISSIVE),
  DIFFUSE("diffuseTexture", Slot.BASE_COLOR),
  SPECULAR_GLOSSINESS("specularGlossinessTexture", null),
  TRANSMISSION("transmissionTexture", null),
  SHEEN("sheenColorTexture", null);

  private final String key;
  private final @Nullable Slot slot;

  Role(String key, @Nullable Slot slot) {
    this.key = key;
    this.slot = slot;
  }

  /** Returns the slot that takes the texture as it is, or null if it must be converted. */
  @Nullable Slot slot() {
    return slot;
  }

  /**
   * Returns the material's reference to the texture, or null if it has none or makes no use of it.
   */
  @Nullable Json in(JsonObject material) {
    if (GltfDocument.hasExtension(material, Extensions.UNLIT)) {
      return this == BASE_COLOR ? owner(material).find(key) : null;
    }
    boolean replaced =
        (this == BASE_COLOR || this == METALLIC_ROUGHNESS)
            && GltfDocument.hasExtension(material, Extensions.SPECULAR_GLOSSINESS);
    return replaced ? null : owner(material).find(key);
  }

  private JsonObject owner(JsonObject material) {
    return switch (this) {
      case BASE_COLOR, METALLIC_ROUGHNESS -> material.object("pbrMetallicRoughness");
      case NORMAL, OCCLUSION, EMISSIVE -> material;
      case DIFFUSE, SPECULAR_GLOSSINESS ->
          GltfDocument.extension(material, Extensions.SPECULAR_GLOSSINESS);
      case TRANSMISSION -> GltfDocument.extension(material, Extensions.TRANSMISSION);
      case SHEEN -> GltfDocument.extension(material, Extensions.SHEEN);
    };
  }
}
