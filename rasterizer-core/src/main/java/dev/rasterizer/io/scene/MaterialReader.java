package dev.rasterizer.io.scene;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.io.json.ColorReader;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.io.json.Spelling;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.TextureSpec;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a scene's materials. Only those that an object uses have their textures loaded. */
final class MaterialReader {
  private static final Slot[] SLOTS = {
    Slot.BASE_COLOR, Slot.METALLIC_ROUGHNESS, Slot.NORMAL, Slot.OCCLUSION, Slot.EMISSIVE
  };
  private static final Shading[] SHADINGS = {
    Shading.PBR, Shading.LAMBERT, Shading.UNLIT, Shading.SHADOW_CATCHER
  };

  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final double MAX_EMISSIVE_STRENGTH = 1e9;

  private final JsonObject named;
  private final SceneResources assets;
  private final Map<String, Material> used = new HashMap<>();

  /** Checks every named material. */
  MaterialReader(JsonObject named, SceneResources assets) {
    this.named = named;
    this.assets = assets;
    SceneResources scratch = assets.scratch();
    for (String name : named.keys()) {
      read(named.get(name), name, scratch);
    }
  }

  /** Returns the material that an object names or spells out. */
  Supplier<MaterialSpec> use(Json json) {
    if (json.isObject()) {
      return read(json, "", assets);
    }
    if (!json.isString()) {
      throw json.mustBe("a material's name or an object");
    }
    return used.computeIfAbsent(key(json), name -> read(named.get(name), name, assets));
  }

  /** An accented letter may be one character or two; names that look the same are the same. */
  private String key(Json name) {
    if (named.has(name.string())) {
      return name.string();
    }
    for (String key : named.keys()) {
      if (composed(key).equals(composed(name.string()))) {
        return key;
      }
    }
    String nearest = Spelling.nearest(name.string(), named.keys());
    String hint = nearest == null ? "" : "; did you mean " + Json.quoted(nearest) + "?";
    throw name.error("\"materials\" has no " + Json.quoted(name.string()) + hint);
  }

  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  private static Material read(Json json, String name, SceneResources assets) {
    JsonObject material = json.object();
    MaterialSpec plain = MaterialSpec.DEFAULT;
    Map<Slot, Supplier<TextureSpec>> textures = textures(material, assets);
    // A texture multiplies its factor, so the usual defaults would hide or distort it.
    boolean mapped = textures.containsKey(Slot.METALLIC_ROUGHNESS);
    Color glow = textures.containsKey(Slot.EMISSIVE) ? Color.WHITE : Color.BLACK;
    MaterialSpec.Builder builder =
        new MaterialSpec.Builder()
            .name(name)
            .shading(material.choice("shading", plain.shading(), SHADINGS))
            .baseColor(ColorReader.read(material, "baseColor", plain.baseColor()))
            .metallic(material.number("metallic", mapped ? 1 : plain.metallic(), 0, 1))
            .roughness(material.number("roughness", mapped ? 1 : plain.roughness(), 0, 1))
            .emissive(emissive(material, glow))
            .doubleSided(material.bool("doubleSided", plain.doubleSided()))
            .alphaMode(material.choice("alphaMode", plain.alphaMode(), AlphaMode.values()))
            .alphaCutoff(material.number("alphaCutoff", plain.alphaCutoff(), 0, NO_LIMIT))
            .normalScale(material.number("normalScale", plain.normalScale()))
            .occlusionStrength(material.number("occlusionStrength", 1, 0, 1))
            .pixelWidth(pixelWidth(material, plain.pixelWidth()));
    material.rejectUnknownKeys();
    return new Material(builder, textures);
  }

  static double pixelWidth(JsonObject object, double absent) {
    Json width = object.find("pixelWidth");
    if (width != null && width.positive() > Limits.PIXEL_WIDTH) {
      throw width.mustBe("at most " + Limits.PIXEL_WIDTH);
    }
    return object.number("pixelWidth", absent);
  }

  private static Color emissive(JsonObject material, Color absent) {
    Color color = ColorReader.read(material, "emissive", absent);
    double by = material.number("emissiveStrength", 1, 0, MAX_EMISSIVE_STRENGTH);
    return material
        .json()
        .checked(() -> Color.linear(color.red() * by, color.green() * by, color.blue() * by));
  }

  private static Map<Slot, Supplier<TextureSpec>> textures(
      JsonObject material, SceneResources assets) {
    Map<Slot, Supplier<TextureSpec>> textures = new EnumMap<>(Slot.class);
    for (Slot slot : SLOTS) {
      String key = slot == Slot.BASE_COLOR ? "texture" : Spelling.camelCase(slot + "_TEXTURE");
      Json texture = material.find(key);
      if (texture != null) {
        textures.put(slot, TextureReader.read(texture, assets));
      }
    }
    return textures;
  }

  /** A material that waits for its textures; every object that uses it gets the same instance. */
  private static final class Material implements Supplier<MaterialSpec> {
    private final MaterialSpec.Builder builder;
    private final Map<Slot, Supplier<TextureSpec>> textures;
    private @Nullable MaterialSpec built;

    Material(MaterialSpec.Builder builder, Map<Slot, Supplier<TextureSpec>> textures) {
      this.builder = builder;
      this.textures = textures;
    }

    @Override
    public MaterialSpec get() {
      if (built == null) {
        textures.forEach((slot, texture) -> builder.texture(slot, texture.get()));
        built = builder.build();
      }
      return built;
    }
  }
}
