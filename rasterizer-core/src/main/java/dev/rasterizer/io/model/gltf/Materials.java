package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.TextureSpec;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file's materials, each read once, and only if a primitive wears it. */
final class Materials {
  private final GltfDocument document;
  private final GltfTable table;
  private final GltfTable textures;
  private final GltfTable samplers;
  private final Images images;
  private final Baker baker;
  private final Map<Integer, GltfMaterial> read = new LinkedHashMap<>();

  /** What the specification gives a primitive that names none: white, rough metal. */
  private final GltfMaterial fallback =
      new GltfMaterial(
          UvSets.of(List.of()),
          false,
          wearer -> new MaterialSpec.Builder().metallic(1).roughness(1).placeholder(true).build());

  Materials(GltfDocument document, Images images, Baker baker) {
    this.document = document;
    this.table = document.table("materials");
    this.textures = document.table("textures");
    this.samplers = document.table("samplers");
    this.images = images;
    this.baker = baker;
  }

  GltfMaterial get(@Nullable Json reference) {
    return reference == null
        ? fallback
        : read.computeIfAbsent(table.index(reference), this::readMaterial);
  }

  private GltfMaterial readMaterial(int index) {
    JsonObject material = table.get(index);
    Map<Role, GltfTexture> used = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      Json use = role.in(material);
      GltfTexture texture = use == null ? null : readTexture(use.object());
      if (texture != null) {
        used.put(role, texture);
      }
    }
    UvSets uvSets = UvSets.of(used.values());
    return new GltfMaterial(
        uvSets,
        GltfDocument.hasExtension(material, Extensions.SPECULAR_GLOSSINESS),
        wearer ->
            new MaterialMaker(material, specs(material, used, uvSets, wearer.oneUvSet()), baker)
                .make(wearer.tinted()));
  }

  private @Nullable GltfTexture readTexture(JsonObject use) {
    JsonObject texture = textures.get(use.get("index"));
    Json source = sourceOf(texture);
    if (source == null) {
      document.warn(texture.json().path() + " has no image in a supported format; it is left out");
      return null;
    }
    Lazy<Image> image = images.get(source);
    JsonObject sampler =
        texture.has("sampler") ? samplers.get(texture.get("sampler")) : texture.object("sampler");
    return image == null ? null : GltfTexture.of(image, sampler, use);
  }

  /** Basis is lossy, so a picture that an optional one falls back to is the better of the two. */
  private @Nullable Json sourceOf(JsonObject texture) {
    Json webp = GltfDocument.extension(texture, Extensions.WEBP).find("source");
    Json basis = GltfDocument.extension(texture, Extensions.BASIS).find("source");
    Json plain = webp != null ? webp : texture.find("source");
    return plain == null || (basis != null && document.requires(Extensions.BASIS)) ? basis : plain;
  }

  private Map<Role, TextureSpec> specs(
      JsonObject material, Map<Role, GltfTexture> used, UvSets uvSets, boolean oneUvSet) {
    Map<Role, TextureSpec> specs = new EnumMap<>(Role.class);
    for (Map.Entry<Role, GltfTexture> entry : used.entrySet()) {
      int texCoord = entry.getValue().texCoord();
      Attribute uvSet = uvSets.find(texCoord);
      if (uvSet != null) {
        specs.put(entry.getKey(), entry.getValue().spec(oneUvSet ? Attribute.UV0 : uvSet));
      } else {
        document.warn(
            material.json().path()
                + " uses more than two sets of texture coordinates; its textures on TEXCOORD_"
                + texCoord
                + " are left out");
      }
    }
    return specs;
  }
}
