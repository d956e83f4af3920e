package dev.rasterizer.model.scene;

import dev.rasterizer.model.image.Image;

/**
 * An image and the way it is laid on a surface. The material slot decides whether it is sRGB.
 *
 * @param blocky whether enlarged texels stay square whatever the filter does when shrinking
 * @param uvSet {@link Attribute#UV0} or {@link Attribute#UV1}
 */
public record TextureSpec(
    Image image,
    Wrap wrapU,
    Wrap wrapV,
    Filter filter,
    boolean blocky,
    Attribute uvSet,
    UvTransform transform) {
  /** What lies outside 0..1. */
  public enum Wrap {
    REPEAT,
    CLAMP,
    MIRROR
  }

  /** How texels are combined. The first two read only the full-size image. */
  public enum Filter {
    NEAREST,
    BILINEAR,
    TRILINEAR,
    ANISOTROPIC
  }

  /** The affine map u' = uu·u + uv·v + u0, v' = vu·u + vv·v + v0. */
  public record UvTransform(double uu, double uv, double u0, double vu, double vv, double v0) {
    public static final UvTransform IDENTITY = new UvTransform(1, 0, 0, 0, 1, 0);
  }

  /** Returns a repeating, trilinear texture on the first UV set. */
  public static TextureSpec of(Image image) {
    return new TextureSpec(
        image,
        Wrap.REPEAT,
        Wrap.REPEAT,
        Filter.TRILINEAR,
        false,
        Attribute.UV0,
        UvTransform.IDENTITY);
  }

  public TextureSpec withWrap(Wrap u, Wrap v) {
    return new TextureSpec(image, u, v, filter, blocky, uvSet, transform);
  }

  public TextureSpec withFilter(Filter newFilter) {
    return new TextureSpec(image, wrapU, wrapV, newFilter, blocky, uvSet, transform);
  }

  public TextureSpec withTransform(UvTransform newTransform) {
    return new TextureSpec(image, wrapU, wrapV, filter, blocky, uvSet, newTransform);
  }
}
