package dev.rasterizer.render.texture;

import dev.rasterizer.model.scene.TextureSpec;

/** A texture ready to be sampled. */
public final class MipmappedTexture {
  /** Wrapped coordinates are fixed-point, with this many bits for the range 0..1. */
  static final int COORDINATE_BITS = 24;

  /** Positions between texels have this many bits. */
  static final int FRACTION_BITS = 12;

  static final int ONE = 1 << COORDINATE_BITS;
  static final int FRACTION_MASK = (1 << FRACTION_BITS) - 1;

  final TextureSpec spec;
  final MipChain chain;

  MipmappedTexture(TextureSpec spec, MipChain chain) {
    this.spec = spec;
    this.chain = chain;
  }

  public TextureSpec spec() {
    return spec;
  }

  /** Returns the alpha of the full-size image at a mesh's coordinates, before the transform. */
  public float alpha(double meshU, double meshV) {
    TextureSpec.UvTransform t = spec.transform();
    int x =
        position(
            wrap(spec.wrapU(), (float) (t.uu() * meshU + t.uv() * meshV + t.u0())),
            chain.widths[0]);
    int y =
        position(
            wrap(spec.wrapV(), (float) (t.vu() * meshU + t.vv() * meshV + t.v0())),
            chain.heights[0]);
    if (spec.filter() == TextureSpec.Filter.NEAREST || spec.blocky()) {
      return alphaAt(0, nearestCentre(x), nearestCentre(y));
    }
    return alphaAt(0, x, y);
  }

  /** Returns the bilinear alpha at a position in one level. */
  float alphaAt(int level, int x, int y) {
    byte[] alphas = chain.alphas;
    int stride = chain.widths[level] + 2;
    int at = indexOf(chain.starts[level], stride, x, y);
    float across = (x & FRACTION_MASK) / (FRACTION_MASK + 1f);
    float top = mix(alphas[at] & 255, alphas[at + 1] & 255, across);
    float bottom = mix(alphas[at + stride] & 255, alphas[at + stride + 1] & 255, across);
    return mix(top, bottom, (y & FRACTION_MASK) / (FRACTION_MASK + 1f)) / 255;
  }

  private static float mix(float from, float to, float share) {
    return from + (to - from) * share;
  }

  /** Returns a wrapped coordinate's fixed-point distance from the centre of the border's texel. */
  static int position(int coordinate, int size) {
    int lowBits = COORDINATE_BITS - FRACTION_BITS;
    // In two halves, since the whole product would need a long.
    return (coordinate >> lowBits) * size
        + (((coordinate & ((1 << lowBits) - 1)) * size) >> lowBits)
        + (1 << (FRACTION_BITS - 1));
  }

  /** Returns the index of the texel above and to the left of a position in a level. */
  static int indexOf(int start, int stride, int x, int y) {
    return start + (y >> FRACTION_BITS) * stride + (x >> FRACTION_BITS);
  }

  static int nearestCentre(int position) {
    return (position + (1 << (FRACTION_BITS - 1))) & ~FRACTION_MASK;
  }

  private static int wrap(TextureSpec.Wrap wrap, float coordinate) {
    return switch (wrap) {
      case REPEAT -> repeat(coordinate);
      case CLAMP -> clamp(coordinate);
      case MIRROR -> mirror(coordinate);
    };
  }

  static int repeat(float coordinate) {
    return (int) ((coordinate - (float) (int) coordinate) * ONE) & (ONE - 1);
  }

  static int clamp(float coordinate) {
    return Math.max(0, Math.min(ONE - 1, (int) (coordinate * ONE)));
  }

  static int mirror(float coordinate) {
    int doubled = 2 * repeat(coordinate * 0.5f);
    return Math.min(doubled, 2 * ONE - 1 - doubled);
  }
}
