package dev.rasterizer.render.texture;

/**
 * All the mip levels of an image, in one array. Each level has a one-texel border that holds what
 * wrapping would find there, so that a bilinear tap is always two pairs of neighbours.
 *
 * <p>A texel keeps the square root of each linear channel, in 10, 11 and 10 bits. That holds every
 * 8-bit level, sRGB or linear, and decodes with one multiplication instead of a table look-up.
 */
final class MipChain {
  static final int RED = 0x0000_03ff;
  static final int GREEN = 0x001f_fc00;
  static final int BLUE = 0x7fe0_0000;

  /** Sizes and offsets by level. The last level is repeated, so every level has a next one. */
  final int[] widths;

  final int[] heights;
  final int[] starts;
  final int levels;
  final int[] texels;

  /** Alpha at the texels' own indices, or empty when alpha is ignored. */
  final byte[] alphas;

  MipChain(int width, int height, boolean halved, boolean withAlpha) {
    levels = halved ? 32 - Integer.numberOfLeadingZeros(Math.max(width, height)) : 1;
    widths = new int[levels + 1];
    heights = new int[levels + 1];
    starts = new int[levels + 1];
    int size = 0;
    for (int level = 0; level < levels; level++) {
      widths[level] = Math.max(1, width >> level);
      heights[level] = Math.max(1, height >> level);
      starts[level] = size;
      size += (widths[level] + 2) * (heights[level] + 2);
    }
    widths[levels] = widths[levels - 1];
    heights[levels] = heights[levels - 1];
    starts[levels] = starts[levels - 1];
    texels = new int[size];
    alphas = new byte[withAlpha ? size : 0];
  }

  /** Returns the index of a texel; x and y may be one outside the level. */
  int index(int level, int x, int y) {
    return starts[level] + (y + 1) * (widths[level] + 2) + x + 1;
  }

  /** Returns the bits that stand for linear light from 0 to 1 in one channel. */
  static int encode(float linear, int channel) {
    int shift = Integer.numberOfTrailingZeros(channel);
    return (int) ((float) Math.sqrt(linear) * (channel >> shift) + 0.5f) << shift;
  }

  /**
   * Returns the factor that takes a channel's bits, masked in place and squared, to linear light.
   */
  static float scale(int channel) {
    return (float) (1 / ((double) channel * channel));
  }
}
