package dev.rasterizer.model.scene;

import dev.rasterizer.math.Color;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a surface looks, in the terms of glTF's metallic-roughness model.
 *
 * @param emissive light given off, strength included
 * @param pixelWidth the width of lines and points, in pixels
 * @param specular unless null, the base colour is only the diffuse one, and {@link
 *     SpecularGlossiness} finds the true base colour and the metalness from the two
 * @param placeholder whether it stands in for a material that the file did not give
 */
public record MaterialSpec(
    String name,
    Shading shading,
    Color baseColor,
    double metallic,
    double roughness,
    Color emissive,
    boolean doubleSided,
    AlphaMode alphaMode,
    double alphaCutoff,
    double normalScale,
    double occlusionStrength,
    double pixelWidth,
    @Nullable Color specular,
    boolean placeholder,
    Map<Slot, TextureSpec> textures) {
  /** White, half-rough plastic. */
  public static final MaterialSpec DEFAULT = new Builder().placeholder(true).build();

  /** How light is reflected. */
  public enum Shading {
    PBR,
    LAMBERT,
    /** The base colour alone. */
    UNLIT,
    /** The base colour plus the emission, as points and lines with no normals are shown. */
    UNLIT_WITH_EMISSION,
    /** Invisible but for the shadows it receives, which are black with the lost light as alpha. */
    SHADOW_CATCHER;

    public boolean isLit() {
      return this != UNLIT && this != UNLIT_WITH_EMISSION;
    }
  }

  /** What alpha means. */
  public enum AlphaMode {
    OPAQUE,
    MASK,
    BLEND
  }

  /** What a texture multiplies. */
  public enum Slot {
    /** sRGB colour, and alpha. */
    BASE_COLOR,
    /** Linear: roughness in green, metallic in blue. */
    METALLIC_ROUGHNESS,
    /** Linear, in tangent space, with green up the image. */
    NORMAL,
    /** Linear, in red; it dims ambient and environment light. */
    OCCLUSION,
    /** sRGB. */
    EMISSIVE,
    /** sRGB; read only if the material has a specular colour. */
    SPECULAR
  }

  public MaterialSpec {
    textures = Map.copyOf(textures);
  }

  public @Nullable TextureSpec texture(Slot slot) {
    return textures.get(slot);
  }

  /** Returns a builder of a like material, which is no placeholder. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.textures.putAll(textures);
    builder.specular = specular;
    return builder
        .name(name)
        .shading(shading)
        .baseColor(baseColor)
        .metallic(metallic)
        .roughness(roughness)
        .emissive(emissive)
        .doubleSided(doubleSided)
        .alphaMode(alphaMode)
        .alphaCutoff(alphaCutoff)
        .normalScale(normalScale)
        .occlusionStrength(occlusionStrength)
        .pixelWidth(pixelWidth);
  }

  /** Collects a material's values, starting from the scene format's defaults. */
  public static final class Builder {
    private String name = "";
    private Shading shading = Shading.PBR;
    private Color baseColor = Color.WHITE;
    private double metallic = 0;
    private double roughness = 0.5;
    private Color emissive = Color.BLACK;
    private boolean doubleSided = false;
    private AlphaMode alphaMode = AlphaMode.OPAQUE;
    private double alphaCutoff = 0.5;
    private double normalScale = 1;
    private double occlusionStrength = 1;
    private double pixelWidth = 2;
    private @Nullable Color specular;
    private boolean placeholder;
    private final Map<Slot, TextureSpec> textures = new EnumMap<>(Slot.class);

    public Builder name(String value) {
      name = value;
      return this;
    }

    public Builder shading(Shading value) {
      shading = value;
      return this;
    }

    public Builder baseColor(Color value) {
      baseColor = value;
      return this;
    }

    public Builder metallic(double value) {
      metallic = value;
      return this;
    }

    public Builder roughness(double value) {
      roughness = value;
      return this;
    }

    public Builder emissive(Color value) {
      emissive = value;
      return this;
    }

    public Builder doubleSided(boolean value) {
      doubleSided = value;
      return this;
    }

    public Builder alphaMode(AlphaMode value) {
      alphaMode = value;
      return this;
    }

    public Builder alphaCutoff(double value) {
      alphaCutoff = value;
      return this;
    }

    public Builder normalScale(double value) {
      normalScale = value;
      return this;
    }

    public Builder occlusionStrength(double value) {
      occlusionStrength = value;
      return this;
    }

    public Builder pixelWidth(double value) {
      pixelWidth = value;
      return this;
    }

    public Builder specular(Color value) {
      specular = value;
      return this;
    }

    public Builder placeholder(boolean value) {
      placeholder = value;
      return this;
    }

    public Builder texture(Slot slot, TextureSpec texture) {
      textures.put(slot, texture);
      return this;
    }

    public MaterialSpec build() {
      return new MaterialSpec(
          name,
          shading,
          baseColor,
          metallic,
          roughness,
          emissive,
          doubleSided,
          alphaMode,
          alphaCutoff,
          normalScale,
          occlusionStrength,
          pixelWidth,
          specular,
          placeholder,
          textures);
    }
  }
}
