package dev.rasterizer;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Slot;

/** How a surface looks, in the terms of glTF's metallic-roughness model. */
public final class Material {
  private final MaterialSpec spec;

  /** How light is reflected. */
  public enum Shading {
    /** glTF's metallic-roughness model. */
    PBR,
    /** Matte: the base colour over π. */
    LAMBERT,
    /** The base colour, whatever the light. */
    UNLIT,
    /** Invisible but for the shadows that fall on it. */
    SHADOW_CATCHER
  }

  /** What the base colour's alpha means. */
  public enum AlphaMode {
    /** Nothing. */
    OPAQUE,
    /** The surface has holes where alpha is below the cutoff. */
    MASK,
    /** The surface lets through what is behind it. */
    BLEND
  }

  private Material(MaterialSpec spec) {
    this.spec = spec;
  }

  /** Returns half-rough plastic of one colour. */
  public static Material of(Color baseColor) {
    return builder().baseColor(baseColor).build();
  }

  /** Returns a builder that starts from white, opaque, half-rough plastic. */
  public static Builder builder() {
    return new Builder(MaterialSpec.DEFAULT);
  }

  /** Returns a builder that starts from this material. */
  public Builder toBuilder() {
    return new Builder(spec);
  }

  MaterialSpec spec() {
    return spec;
  }

  /** Collects a material's values. Each method returns the builder. */
  public static final class Builder {
    private static final int WIDEST_LINE = 256;

    private final MaterialSpec.Builder values;

    private Builder(MaterialSpec start) {
      values = start.toBuilder();
    }

    /** Sets how light is reflected; the default is {@link Shading#PBR}. */
    public Builder shading(Shading shading) {
      values.shading(MaterialSpec.Shading.valueOf(shading.name()));
      return this;
    }

    /** Sets the colour and alpha; the default is white. */
    public Builder baseColor(Color color) {
      values.baseColor(requireNonNull(color));
      return this;
    }

    /** Sets how much of a metal it is, from 0, the default, to 1. */
    public Builder metallic(double metallic) {
      values.metallic(Arguments.within("metallic", metallic, 0, 1));
      return this;
    }

    /** Sets the roughness, from 0 for a mirror to 1; the default is 0.5. */
    public Builder roughness(double roughness) {
      values.roughness(Arguments.within("roughness", roughness, 0, 1));
      return this;
    }

    /** Sets the light given off, which may exceed 1; the default is black. */
    public Builder emissive(Color color) {
      values.emissive(requireNonNull(color));
      return this;
    }

    /** Sets whether back faces are drawn; by default they are not. */
    public Builder doubleSided(boolean doubleSided) {
      values.doubleSided(doubleSided);
      return this;
    }

    /** Sets what alpha means; the default is {@link AlphaMode#OPAQUE}. */
    public Builder alphaMode(AlphaMode mode) {
      values.alphaMode(MaterialSpec.AlphaMode.valueOf(mode.name()));
      return this;
    }

    /** Sets the alpha below which a masked surface has holes; the default is 0.5. */
    public Builder alphaCutoff(double cutoff) {
      values.alphaCutoff(Arguments.notNegative("alphaCutoff", cutoff));
      return this;
    }

    /** Sets the width of lines and points in pixels, up to 256; the default is 2. */
    public Builder pixelWidth(double width) {
      values.pixelWidth(Arguments.within("pixelWidth", width, 0, WIDEST_LINE));
      return this;
    }

    /** Sets an sRGB texture that multiplies the base colour and alpha. */
    public Builder texture(Texture texture) {
      values.texture(Slot.BASE_COLOR, texture.spec());
      return this;
    }

    /**
     * Sets a texture whose green multiplies {@link #roughness} and whose blue multiplies {@link
     * #metallic}. Set both to 1 to take its values as they are.
     */
    public Builder metallicRoughnessTexture(Texture texture) {
      values.texture(Slot.METALLIC_ROUGHNESS, texture.spec());
      return this;
    }

    /** Sets a normal map, with green up the picture, and a factor on its slopes, usually 1. */
    public Builder normalTexture(Texture texture, double scale) {
      values.normalScale(Arguments.finite("scale", scale)).texture(Slot.NORMAL, texture.spec());
      return this;
    }

    /** Sets a texture whose red dims ambient and environment light, with a strength from 0 to 1. */
    public Builder occlusionTexture(Texture texture, double strength) {
      values.occlusionStrength(Arguments.within("strength", strength, 0, 1));
      values.texture(Slot.OCCLUSION, texture.spec());
      return this;
    }

    /** Sets an sRGB texture that multiplies {@link #emissive}, which must then not be black. */
    public Builder emissiveTexture(Texture texture) {
      values.texture(Slot.EMISSIVE, texture.spec());
      return this;
    }

    /** Returns the material. The builder may be used again. */
    public Material build() {
      return new Material(values.build());
    }
  }
}
