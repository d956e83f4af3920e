package dev.rasterizer.io.model.fbx;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.fbx.FbxSurface.Role;

/** Reads FBX's own Lambert and Phong materials, in which Blender also keeps its Principled BSDF. */
final class FbxPhong {
  private final FbxObject material;
  private final FbxProperties properties;
  private final FbxDocument document;
  private final FbxSurface surface;

  private FbxPhong(FbxObject material, FbxDocument document) {
    this.material = material;
    this.properties = material.properties;
    this.document = document;
    this.surface = new FbxSurface(material.name);
  }

  static FbxSurface read(FbxObject material, FbxDocument document) {
    FbxPhong phong = new FbxPhong(material, document);
    phong.readColors();
    phong.readOpacity();
    if (document.isFromBlender()) {
      phong.readBlenderFinish();
    } else {
      phong.readFinish();
    }
    return phong.surface;
  }

  /** Diffuse and Emissive are older names, for the colours with their factors applied. */
  private void readColors() {
    boolean older = !states("DiffuseColor") && states("Diffuse");
    surface.color = properties.vector(older ? "Diffuse" : "DiffuseColor", 0.8);
    surface.colorFactor = older ? 1 : properties.number("DiffuseFactor", 1);
    surface.emission = properties.vector("EmissiveColor", properties.number("Emissive", 0));
    surface.emissionFactor = properties.number("EmissiveFactor", 1);
    offer(Role.COLOR, "DiffuseColor", "Diffuse", "DiffuseFactor");
    offer(Role.EMISSION, "EmissiveColor");
    offer(Role.NORMAL, "NormalMap");
    offer(Role.BUMP, "Bump");
  }

  /**
   * Maya varies TransparentColor and 3ds Max varies TransparencyFactor; the SDK then writes one
   * less their product as Opacity. Other exporters write some of the three, and not always so.
   */
  private void readOpacity() {
    offer(Role.OPACITY, "TransparentColor", "TransparencyFactor", "Opacity");
    double factor = properties.number("TransparencyFactor", 0);
    double tint = FbxSurface.mean(properties.vector("TransparentColor", 0));
    if (states("Opacity")) {
      surface.opacity = properties.number("Opacity", 1);
    } else if (factor < 1 && (document.isFromBlender() || !states("TransparentColor"))) {
      surface.opacity = 1 - factor;
    } else if (factor * tint < 1) {
      surface.opacity = 1 - factor * tint;
    } else if (!surface.textures.containsKey(Role.OPACITY)) {
      warn("is wholly transparent, which some exporters write for opaque; drawing it opaque");
    }
    if (surface.opacity <= 0 && !surface.textures.containsKey(Role.OPACITY)) {
      warn("is invisible, because its opacity is 0");
    }
  }

  /** A highlight of exponent n is as wide as GGX's of alpha √(2 / (n + 2)); alpha is roughness². */
  private void readFinish() {
    String model = material.record.child("ShadingModel").text(0);
    double sheen =
        FbxSurface.mean(properties.vector("SpecularColor", 0.2))
            * properties.number("SpecularFactor", 1);
    boolean lambert = model.equalsIgnoreCase("lambert");
    surface.matte = lambert || sheen <= 0;
    if (!lambert) {
      surface.roughness = Math.sqrt(Math.sqrt(2 / (exponent() + 2)));
    }
    surface.alphaInColor = true;
  }

  /** Blender writes (10 − 10 × roughness)² as the exponent, and metalness as reflection. */
  private void readBlenderFinish() {
    surface.roughness = 1 - Math.sqrt(exponent()) / 10;
    surface.metalness = properties.number("ReflectionFactor", 0);
    surface.normalScale = properties.number("BumpFactor", 1);
    offer(Role.ROUGHNESS, "ShininessExponent", "Shininess");
    offer(Role.METALNESS, "ReflectionFactor");
  }

  private double exponent() {
    boolean older = !states("ShininessExponent") && states("Shininess");
    return Math.max(0, properties.number(older ? "Shininess" : "ShininessExponent", 20));
  }

  private boolean states(String name) {
    return properties.stated().contains(name);
  }

  private void offer(Role role, String... names) {
    for (String name : names) {
      surface.offer(role, material.inputs().get(name), document);
    }
  }

  private void warn(String fault) {
    document.warn("the material " + Texts.quoted(material.name) + " " + fault);
  }
}
