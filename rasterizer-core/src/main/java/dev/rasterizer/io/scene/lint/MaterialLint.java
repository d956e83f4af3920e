package dev.rasterizer.io.scene.lint;

import dev.rasterizer.io.json.ColorReader;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.io.json.Spelling;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import java.util.List;

/** Checks a material's colours and textures, and looks for keys that do nothing. */
final class MaterialLint {
  private static final MaterialSpec USUAL = MaterialSpec.DEFAULT;
  private static final List<String> TEXTURES =
      List.of(
          "texture",
          "metallicRoughnessTexture",
          "normalTexture",
          "occlusionTexture",
          "emissiveTexture");

  private final LintWarnings warnings;
  private final ColorLint colors;
  private final AngleLint angles;

  MaterialLint(LintWarnings warnings, ColorLint colors, AngleLint angles) {
    this.warnings = warnings;
    this.colors = colors;
    this.angles = angles;
  }

  void check(WornMaterial material) {
    JsonObject keys = material.keys();
    checkColors(keys, material.spec().shading());
    checkShading(keys, material.spec().shading());
    checkFactors(keys);
    for (String key : TEXTURES) {
      if (keys.has(key)) {
        checkTexture(keys.get(key), material);
      }
    }
    if (!material.isOnLinesOrPoints()) {
      warnings.idle(
          keys,
          "pixelWidth",
          USUAL.pixelWidth(),
          "on triangles; for their edges, put it in \"edges\"");
    }
  }

  private void checkColors(JsonObject keys, Shading shading) {
    if (shading == Shading.UNLIT) {
      colors.checkLight(keys.find("baseColor"), 1);
    } else {
      colors.checkSurface(keys.find("baseColor"));
    }
    colors.checkLight(keys.find("emissive"), keys.number("emissiveStrength", 1));
  }

  private void checkShading(JsonObject keys, Shading shading) {
    if (shading == Shading.PBR) {
      return;
    }
    String why =
        "with \"shading\": \"" + Spelling.camelCase(shading.name()) + "\"; \"pbr\" uses it";
    warnings.idle(keys, "metallic", USUAL.metallic(), why);
    // Fully rough is how a matte surface is described.
    if (keys.number("roughness", 1) != 1) {
      warnings.idle(keys, "roughness", USUAL.roughness(), why);
    }
    warnings.idle(keys, "metallicRoughnessTexture", why);
    if (shading == Shading.UNLIT) {
      warnings.idle(keys, "normalTexture", why);
      warnings.idle(keys, "occlusionTexture", why);
      warnings.idle(keys, "emissiveTexture", why);
      if (!ColorReader.read(keys, "emissive", Color.BLACK).equals(Color.BLACK)) {
        warnings.idle(keys, "emissive", why);
      }
    }
  }

  /** Checks the numbers that only multiply something else. */
  private void checkFactors(JsonObject keys) {
    if (!keys.has("normalTexture")) {
      warnings.idle(keys, "normalScale", USUAL.normalScale(), "without a \"normalTexture\"");
    }
    if (!keys.has("occlusionTexture")) {
      warnings.idle(
          keys, "occlusionStrength", USUAL.occlusionStrength(), "without an \"occlusionTexture\"");
    }
    if (!keys.has("emissive")
        && !keys.has("emissiveTexture")
        && keys.number("emissiveStrength", 0) > 0) {
      warnings.idle(keys, "emissiveStrength", 1, "without an \"emissive\" colour");
    }
  }

  private void checkTexture(Json texture, WornMaterial material) {
    JsonObject keys = texture.isObject() ? texture.object() : texture.emptyObject();
    for (Json color : keys.list("colors")) {
      colors.checkUnexposed(color);
    }
    angles.checkTurn(keys.find("rotate"));
    boolean second = keys.integer("uvSet", 0) == 1;
    if (material.anyMeshHas(second ? Attribute.UV1 : Attribute.UV0)) {
      return;
    }
    if (second) {
      warnings.add(
          keys.get("uvSet"),
          "names a second set of texture coordinates, which no mesh with this material has;"
              + " the first is 0");
    } else {
      warnings.add(
          texture, "cannot show, since no mesh with this material has texture coordinates (uvs)");
    }
  }
}
