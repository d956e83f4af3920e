package dev.rasterizer.io.model.fbx;

import dev.rasterizer.io.model.fbx.FbxSurface.Role;
import dev.rasterizer.math.Vec3;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the shaders that 3ds Max and Maya add to a material as properties of their own, such as
 * "3dsMax|Parameters|base_color" or "Maya|baseColor": Physical, PBR, glTF, Stingray PBS, Standard
 * Surface and OpenPBR. Their names differ little, so each is known by its last part, in lower case
 * and without underscores.
 */
final class FbxShader {
  private final FbxObject material;
  private final FbxDocument document;
  private final FbxSurface surface;

  /** The full name of each of the shader's properties, by its short name. */
  private final Map<String, String> names = new HashMap<>();

  private FbxShader(FbxObject material, FbxDocument document) {
    this.material = material;
    this.document = document;
    this.surface = new FbxSurface(material.name);
    material.properties.stated().forEach(this::note);
    material.inputs().keySet().forEach(this::note);
  }

  /** Returns what a material says: its shader's values if it has them, and otherwise FBX's own. */
  static FbxSurface read(FbxObject material, FbxDocument document) {
    FbxShader shader = new FbxShader(material, document);
    if (!shader.names.containsKey("basecolor")) {
      FbxSurface phong = FbxPhong.read(material, document);
      shader.addRendererTextures(phong);
      return phong;
    }
    shader.readColor();
    shader.readOpacity();
    shader.readFinish();
    shader.readEmission();
    shader.readRelief();
    return shader.surface;
  }

  private void note(String name) {
    if (name.startsWith("3dsMax|") || name.startsWith("Maya|")) {
      String last = name.substring(name.lastIndexOf('|') + 1).toLowerCase(Locale.ROOT);
      names.putIfAbsent(last.replace("_", ""), name);
    }
  }

  /** V-Ray and Corona materials come with their colours as Phong's, but not their textures. */
  private void addRendererTextures(FbxSurface phong) {
    phong.offer(Role.COLOR, input("texmapdiffuse"), document);
    phong.offer(Role.OPACITY, input("texmapopacity"), document);
    phong.offer(Role.BUMP, input("texmapbump"), document);
  }

  private void readColor() {
    surface.color = vector(0.8, "basecolor");
    surface.colorFactor = number(1, "baseweight", "base");
    offer(Role.COLOR, "basecolor", "color");
    if (!names.containsKey("usecolormap")) {
      surface.offer(Role.COLOR, material.inputs().get("DiffuseColor"), document);
    }
  }

  /** Glass is drawn as a tint that keeps some of its highlights. */
  private void readOpacity() {
    double transmission = number(0, "transparency", "transmission", "transmissionweight");
    double coverage = FbxSurface.mean(vector(1, "opacity", "geometryopacity"));
    surface.opacity = coverage * (1 - 0.8 * transmission);
    offer(Role.OPACITY, "opacity", "cutout", "geometryopacity", "alpha");
    // Stingray has no opacity texture, only a switch for the colour texture's alpha.
    if (number(0, "useopacitymap") != 0) {
      offer(Role.OPACITY, "color");
    }
  }

  private void readFinish() {
    surface.metalness = number(0, "metalness", "metallic", "basemetalness");
    offer(Role.METALNESS, "metalness", "metallic", "basemetalness");
    // 3ds Max's useGlossiness is 1 for glossiness and 2 for roughness.
    double choice = number(names.containsKey("glossiness") ? 1 : 2, "useglossiness");
    boolean inverted = choice == 1 || number(0, "roughnessinv") != 0;
    String[] spellings = {"specularroughness", "roughness", "glossiness"};
    double value = number(0.5, spellings);
    surface.roughness = inverted ? 1 - value : value;
    offer(inverted ? Role.GLOSSINESS : Role.ROUGHNESS, spellings);
  }

  private void readEmission() {
    String[] spellings = {"emitcolor", "emissioncolor", "emissive"};
    surface.emission = vector(0, spellings);
    // OpenPBR gives nits, of which a thousand are taken as white.
    double luminance = number(1000, "emissionluminance") / 1000;
    surface.emissionFactor =
        luminance * number(1, "emission", "emissionweight", "emissiveintensity");
    offer(Role.EMISSION, spellings);
  }

  private void readRelief() {
    offer(Role.NORMAL, "normal", "norm");
    offer(Role.BUMP, "bump", "normalcamera", "geometrynormal");
    offer(Role.OCCLUSION, "ao", "ambientocclusion");
    surface.normalScale = number(1, "bumpmapamt");
  }

  /** A texture may be connected to the value itself, to "x_map" or to "TEX_x_map". */
  private void offer(Role role, String... spellings) {
    for (String name : spellings) {
      if (number(1, name + "mapon", "use" + name + "map") != 0) {
        for (String socket : List.of(name + "map", "tex" + name + "map", name, name + ".shader")) {
          surface.offer(role, input(socket), document);
        }
      }
    }
  }

  private @Nullable FbxObject input(String name) {
    return material.inputs().get(names.getOrDefault(name, ""));
  }

  private double number(double otherwise, String... spellings) {
    return vector(otherwise, spellings).x();
  }

  private Vec3 vector(double otherwise, String... spellings) {
    for (String spelling : spellings) {
      String name = names.get(spelling);
      if (name != null && material.properties.hasNumber(name)) {
        return material.properties.vector(name, otherwise);
      }
    }
    return new Vec3(otherwise, otherwise, otherwise);
  }
}
