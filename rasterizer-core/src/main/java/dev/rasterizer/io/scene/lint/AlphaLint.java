package dev.rasterizer.io.scene.lint;

import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.TextureSpec;
import java.util.HashMap;
import java.util.Map;

/** Holds a material's alpha against its mode. Writing the mode "opaque" says that it is meant. */
final class AlphaLint {
  /** Lossy compression leaves an opaque picture's alpha a little under 255. */
  private static final int NEARLY_OPAQUE = 250;

  private final LintWarnings warnings;
  private final Map<Image, AlphaMode> modeByImage = new HashMap<>();
  private final Map<Mesh, Boolean> alphaByMesh = new HashMap<>();

  AlphaLint(LintWarnings warnings) {
    this.warnings = warnings;
  }

  /** Returns the rest of a warning about an alpha that has no mode. */
  static String ignored(String mode) {
    return "is ignored without an \"alphaMode\"; give the material \"alphaMode\": \""
        + mode
        + "\", or \"opaque\" if that is meant";
  }

  static boolean hasVertexAlpha(Mesh mesh) {
    float[] rgba = mesh.has(Attribute.COLOR) ? mesh.values(Attribute.COLOR) : new float[0];
    for (int i = 3; i < rgba.length; i += 4) {
      if (rgba[i] * 255 < NEARLY_OPAQUE) {
        return true;
      }
    }
    return false;
  }

  void check(WornMaterial material) {
    JsonObject keys = material.keys();
    MaterialSpec spec = material.spec();
    if (spec.shading() == MaterialSpec.Shading.SHADOW_CATCHER) {
      return;
    }
    if (!keys.has("alphaMode")) {
      checkWithoutMode(material);
    } else if (spec.alphaMode() == AlphaMode.MASK) {
      checkMask(material);
    } else {
      double usual = MaterialSpec.DEFAULT.alphaCutoff();
      warnings.idle(keys, "alphaCutoff", usual, "unless \"alphaMode\" is \"mask\"");
    }
  }

  private void checkWithoutMode(WornMaterial material) {
    JsonObject keys = material.keys();
    AlphaMode wanted = modeOfTexture(material.spec());
    if (keys.has("alphaCutoff")) {
      warnings.idle(keys, "alphaCutoff", "without \"alphaMode\": \"mask\"");
    } else if (material.spec().baseColor().alpha() < 1) {
      warnings.add(keys.get("baseColor"), "has an alpha, which " + ignored("blend"));
    } else if (wanted != AlphaMode.OPAQUE) {
      String mode = wanted == AlphaMode.MASK ? "mask" : "blend";
      warnings.add(keys.get("texture"), "has an alpha, which " + ignored(mode));
    } else if (hasVertexAlpha(material)) {
      warnings.add(keys.json(), "is on vertex colours whose alpha " + ignored("blend"));
    }
  }

  private void checkMask(WornMaterial material) {
    JsonObject keys = material.keys();
    MaterialSpec spec = material.spec();
    double alpha = spec.baseColor().alpha();
    if (spec.alphaCutoff() > 1) {
      warnings.add(keys.get("alphaCutoff"), "cuts everything away, since alpha is from 0 to 1");
    } else if (modeOfTexture(spec) != AlphaMode.OPAQUE || hasVertexAlpha(material)) {
      return;
    } else if (alpha > 0 && alpha < 1) {
      warnings.add(
          keys.get("alphaMode"),
          "is \"mask\", which draws all of this surface or none; to see through it, use \"blend\"");
    } else if (alpha == 1 && keys.has("texture")) {
      warnings.idle(keys, "alphaMode", "since the texture has no alpha to cut by");
    }
  }

  private boolean hasVertexAlpha(WornMaterial material) {
    for (Mesh mesh : material.meshes()) {
      if (mesh.has(Attribute.COLOR)
          && alphaByMesh.computeIfAbsent(mesh, AlphaLint::hasVertexAlpha)) {
        return true;
      }
    }
    return false;
  }

  private AlphaMode modeOfTexture(MaterialSpec material) {
    TextureSpec texture = material.texture(MaterialSpec.Slot.BASE_COLOR);
    return texture == null
        ? AlphaMode.OPAQUE
        : modeByImage.computeIfAbsent(texture.image(), AlphaLint::modeOf);
  }

  /** Returns the mode that suits a picture: a cut-out has more clear texels than partly clear. */
  private static AlphaMode modeOf(Image image) {
    int clear = 0;
    int partly = 0;
    for (int argb : image.argb()) {
      int alpha = argb >>> 24;
      if (alpha < NEARLY_OPAQUE) {
        clear += alpha == 0 ? 1 : 0;
        partly += alpha == 0 ? 0 : 1;
      }
    }
    if (clear + partly == 0) {
      return AlphaMode.OPAQUE;
    }
    return clear > partly ? AlphaMode.MASK : AlphaMode.BLEND;
  }
}
