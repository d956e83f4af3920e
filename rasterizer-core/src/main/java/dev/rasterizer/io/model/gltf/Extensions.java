package dev.rasterizer.io.model.gltf;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The extensions that are understood, and what is said about the others. */
final class Extensions {
  static final String LIGHTS = "KHR_lights_punctual";
  static final String TEXTURE_TRANSFORM = "KHR_texture_transform";
  static final String UNLIT = "KHR_materials_unlit";
  static final String EMISSIVE_STRENGTH = "KHR_materials_emissive_strength";
  static final String VARIANTS = "KHR_materials_variants";
  static final String SPECULAR_GLOSSINESS = "KHR_materials_pbrSpecularGlossiness";
  static final String QUANTIZATION = "KHR_mesh_quantization";
  static final String INSTANCING = "EXT_mesh_gpu_instancing";
  static final String WEBP = "EXT_texture_webp";
  static final String BASIS = "KHR_texture_basisu";
  static final String DRACO = "KHR_draco_mesh_compression";
  static final String MESHOPT = "KHR_meshopt_compression";
  static final String EARLIER_MESHOPT = "EXT_meshopt_compression";

  /**
   * Its centre is the model's place on the globe. That is left out, so the model stays near zero.
   */
  static final String CESIUM_RTC = "CESIUM_RTC";

  static final String TRANSMISSION = "KHR_materials_transmission";
  static final String SHEEN = "KHR_materials_sheen";

  private static final List<String> SUPPORTED =
      List.of(
          LIGHTS,
          TEXTURE_TRANSFORM,
          UNLIT,
          EMISSIVE_STRENGTH,
          VARIANTS,
          SPECULAR_GLOSSINESS,
          QUANTIZATION,
          INSTANCING,
          WEBP,
          BASIS,
          DRACO,
          MESHOPT,
          EARLIER_MESHOPT,
          CESIUM_RTC);

  private Extensions() {}

  /** Refuses a file that requires an unknown extension, and warns of each optional one. */
  static void check(GltfDocument document) {
    Set<String> required = unsupported(document, "extensionsRequired");
    if (!required.isEmpty()) {
      throw refusal(document, required);
    }
    for (String name : unsupported(document, "extensionsUsed")) {
      document.warn(
          "the extension " + GltfDocument.quoted(name) + " is not supported; " + effect(name));
    }
  }

  private static InputException refusal(GltfDocument document, Set<String> names) {
    List<String> reasons = new ArrayList<>();
    for (String name : names) {
      reasons.add(
          "it requires the extension "
              + GltfDocument.quoted(name)
              + ", which is not supported; export the model again without it, for example from Blender");
    }
    return document.error(String.join("; and ", reasons));
  }

  private static Set<String> unsupported(GltfDocument document, String key) {
    Set<String> names = new LinkedHashSet<>();
    for (Json name : document.root().list(key)) {
      if (!SUPPORTED.contains(name.string())) {
        names.add(name.string());
      }
    }
    return names;
  }

  private static String effect(String name) {
    return switch (name) {
      case TRANSMISSION -> "it is approximated by alpha blending, without refraction";
      case SHEEN -> "it is approximated by adding some of the sheen colour to the base colour";
      default -> "the model is drawn without it";
    };
  }
}
