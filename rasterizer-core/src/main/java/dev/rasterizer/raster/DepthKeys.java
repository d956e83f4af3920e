package dev.rasterizer.raster;

/**
 * What the z-buffer holds for a sample: the bits of a float nearness above a primitive's tag. The
 * greater key wins, so the picture does not depend on the order of drawing, ties included.
 */
public final class DepthKeys {
  /** Nothing, infinitely far away. */
  public static final long EMPTY = 0;

  /** Nothing, in front of everything: the sample takes no part. */
  public static final long CLOSED = 0x7fff_ffff_0000_0000L;

  private DepthKeys() {}

  public static long of(double nearness, int tag) {
    return ((long) Float.floatToRawIntBits((float) nearness) << 32) | (tag & 0xffff_ffffL);
  }

  /** Returns the primitive's tag, or 0 for none. */
  public static int tag(long key) {
    return (int) key;
  }

  /** Returns the bits of the nearness, which order as the nearness does. */
  public static int nearnessBits(long key) {
    return (int) (key >> 32);
  }
}
