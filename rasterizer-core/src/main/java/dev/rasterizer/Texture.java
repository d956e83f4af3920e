package dev.rasterizer;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.model.scene.TextureSpec;

/** A picture and the way it is laid on a surface. Coordinate (0,0) is its top-left corner. */
public final class Texture {
  private final TextureSpec spec;

  /** What lies outside the coordinates 0 to 1. */
  public enum Wrap {
    /** The picture again. */
    REPEAT,
    /** Its nearest edge. */
    CLAMP,
    /** Its reflection. */
    MIRROR
  }

  /** How texels are combined. */
  public enum Filter {
    /** The one nearest texel of the full-size picture. */
    NEAREST,
    /** The four nearest texels of the full-size picture. */
    BILINEAR,
    /** Smaller copies are used as the surface recedes, which stops shimmer. */
    TRILINEAR,
    /** As trilinear, and sharp on surfaces that are seen at a slant. */
    ANISOTROPIC
  }

  private Texture(TextureSpec spec) {
    this.spec = spec;
  }

  /** Returns a repeating, trilinear texture. The picture's sides may be up to 16,384 pixels. */
  public static Texture of(Picture picture) {
    Arguments.within(
        "a texture's side", Math.max(picture.width(), picture.height()), 1, Limits.TEXTURE_SIDE);
    return new Texture(TextureSpec.of(picture.image()));
  }

  /** Returns this texture wrapped another way, in both directions. */
  public Texture withWrap(Wrap wrap) {
    TextureSpec.Wrap both = TextureSpec.Wrap.valueOf(wrap.name());
    return new Texture(spec.withWrap(both, both));
  }

  /** Returns this texture with another filter. */
  public Texture withFilter(Filter filter) {
    return new Texture(spec.withFilter(TextureSpec.Filter.valueOf(filter.name())));
  }

  /** Returns this texture with coordinates multiplied, so that it repeats this many times. */
  public Texture withScale(double u, double v) {
    return new Texture(
        spec.withTransform(
            new TextureSpec.UvTransform(
                Arguments.finite("u", u), 0, 0, 0, Arguments.finite("v", v), 0)));
  }

  TextureSpec spec() {
    return spec;
  }
}
