package dev.rasterizer.io.model.fbx;

import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.math.Vec3;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a material says, in metallic-roughness terms, whichever program's shader it is. */
final class FbxSurface {
  /** What a texture gives. It takes the place of its colour or number, as it does in FBX. */
  enum Role {
    COLOR,
    OPACITY,
    METALNESS,
    ROUGHNESS,
    GLOSSINESS,
    EMISSION,
    NORMAL,
    /** Heights, or normals that were put in the wrong place. */
    BUMP,
    OCCLUSION
  }

  final String name;
  final Map<Role, FbxTexture> textures = new EnumMap<>(Role.class);
  Vec3 color = new Vec3(0.8, 0.8, 0.8);
  double colorFactor = 1;
  double opacity = 1;
  double metalness;
  double roughness = PlainMaterials.WHITE.roughness();
  Vec3 emission = Vec3.ZERO;
  double emissionFactor = 1;
  double normalScale = 1;

  /** Whether it has no highlights. */
  boolean matte;

  /** Whether the alpha of the colour texture counts with no opacity texture to say so. */
  boolean alphaInColor;

  FbxSurface(String name) {
    this.name = name;
  }

  /** Gives a role the texture that an object leads to, if it has none yet. */
  void offer(Role role, @Nullable FbxObject input, FbxDocument document) {
    FbxTexture texture =
        input == null || textures.containsKey(role) ? null : FbxTexture.of(input, document);
    if (texture != null) {
      textures.put(role, texture);
    }
  }

  static double mean(Vec3 color) {
    return (color.x() + color.y() + color.z()) / 3;
  }
}
