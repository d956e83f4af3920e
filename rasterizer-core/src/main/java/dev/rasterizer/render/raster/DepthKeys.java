package dev.rasterizer.render.raster;

/**
 * A sample of the visibility buffer: a float nearness in the high 32 bits and a primitive's tag in
 * the low 32. The depth test keeps the greater key, so the picture does not depend on the order of
 * drawing, even where depths tie.
 */
public final class DepthKeys {
  /** No primitive, infinitely far away: any key replaces it. */
  public static final long EMPTY = 0;

  /** No primitive, in front of everything: no key replaces it. */
  public static final long CLOSED = 0x7fff_ffff_0000_0000L;

  private DepthKeys() {}

  public static long of(double nearness, int tag) {
    return ((long) Float.floatToRawIntBits((float) nearness) << 32) | (tag & 0xffff_ffffL);
  }

  /** Returns the primitive's tag, or 0 for none. */
  public static int tag(long key) {
    return (int) key;
  }

  /** Returns the bits of the nearness, which sort in the same order as the nearness. */
  public static int nearnessBits(long key) {
    return (int) (key >> 32);
  }
}
