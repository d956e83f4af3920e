package dev.rasterizer.io.model.obj;

import dev.rasterizer.math.Color;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** One material as its library states it. */
final class MtlMaterial {
  /** The statements that give a colour. */
  enum Tint {
    DIFFUSE,
    SPECULAR,
    EMISSIVE
  }

  /** The statements that give a number. */
  enum Amount {
    DISSOLVE,
    TRANSPARENCY,
    EXPONENT,
    ROUGHNESS,
    METALLIC,
    ILLUMINATION
  }

  /** What a texture is for. */
  enum Role {
    DIFFUSE,
    ALPHA,
    EMISSIVE,
    NORMAL,
    BUMP,
    ROUGHNESS,
    METALLIC,
    /** Has no place in the shading model; it is only looked for. */
    UNUSED
  }

  final String name;
  final Path library;
  final Map<Tint, Color> colors = new EnumMap<>(Tint.class);
  final Map<Amount, Double> amounts = new EnumMap<>(Amount.class);
  final Map<Role, TextureMap> maps = new EnumMap<>(Role.class);

  /** The textures in the role UNUSED, by statement. */
  final Map<String, TextureMap> unusedMaps = new LinkedHashMap<>();

  MtlMaterial(String name, Path library) {
    this.name = name;
    this.library = library;
  }
}
