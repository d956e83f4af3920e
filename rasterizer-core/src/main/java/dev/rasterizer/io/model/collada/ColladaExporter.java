package dev.rasterizer.io.model.collada;

import java.util.Locale;
import java.util.regex.Pattern;

/** The programs whose files need telling apart, because the specification leaves them a choice. */
enum ColladaExporter {
  /** From 2.8 on. */
  BLENDER,
  /** From 2.5 to 2.79. */
  EARLY_BLENDER,
  /** From 7.1.1 on. */
  SKETCHUP,
  EARLY_SKETCHUP,
  FBX,
  /** Others that follow 1.4.0, where {@code <transparent>} is the light let through. */
  EARLY,
  /** It copies colours from the file that it converts, and other readers take those for linear. */
  ASSIMP,
  /** A converter that names a glTF file's generator as the tool. */
  FROM_GLTF,
  OTHER;

  private static final Pattern EARLY_SKETCHUP_VERSION =
      Pattern.compile("sketchup (?:pro )?(?:[1-6]\\.|7\\.0|7\\.1\\.0)");

  private static final Pattern EARLY_BLENDER_VERSION = Pattern.compile("blender 2\\.[5-7]");

  static ColladaExporter of(ColladaElement root) {
    ColladaElement asset = root.child("asset");
    if (asset == null) {
      return OTHER;
    }
    String tool = asset.textOf("authoring_tool").toLowerCase(Locale.ROOT);
    if (tool.contains("gltf")) {
      return FROM_GLTF;
    } else if (tool.contains("assimp") || asset.textOf("author").equalsIgnoreCase("assimp")) {
      return ASSIMP;
    } else if (tool.contains("illusoft") || tool.contains("fcollada v1.")) {
      return EARLY;
    } else if (tool.contains("blender")) {
      return EARLY_BLENDER_VERSION.matcher(tool).find() ? EARLY_BLENDER : BLENDER;
    } else if (tool.contains("sketchup")) {
      return EARLY_SKETCHUP_VERSION.matcher(tool).find() ? EARLY_SKETCHUP : SKETCHUP;
    }
    return tool.contains("fbx collada") ? FBX : OTHER;
  }

  boolean isBlender() {
    return this == BLENDER || this == EARLY_BLENDER;
  }

  boolean isSketchUp() {
    return this == SKETCHUP || this == EARLY_SKETCHUP;
  }

  /** Most programs write the numbers of their colour picker, which are sRGB. */
  boolean hasLinearMaterials() {
    return isBlender() || this == ASSIMP || this == FROM_GLTF;
  }

  /** Even Blender encodes vertex colours as sRGB. */
  boolean hasLinearVertexColors() {
    return this == FROM_GLTF;
  }
}
