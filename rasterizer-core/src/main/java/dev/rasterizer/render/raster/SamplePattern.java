package dev.rasterizer.render.raster;

/**
 * Where a pixel's samples lie: Direct3D's standard positions. In each pattern every sample has a
 * row of its own and the rows are evenly spaced, so multisampling just means more scanlines.
 */
public final class SamplePattern {
  /** Screen positions are fixed-point, in 1/256 pixel. */
  public static final int SUBPIXEL_BITS = 8;

  public static final int SUBPIXELS = 1 << SUBPIXEL_BITS;

  /** Sixteenths of a pixel from the left, from the top sample down. */
  private static final int[][] COLUMNS = {
    {8},
    {4, 12},
    {6, 14, 2, 10},
    {15, 5, 9, 1, 13, 7, 3, 11},
    {1, 8, 4, 11, 15, 7, 3, 12, 0, 9, 5, 13, 2, 10, 6, 14}
  };

  public final int count;

  /** The base-2 logarithm of {@link #count}. */
  public final int bits;

  /** Sub-pixels from a pixel's left side to each sample. */
  final int[] offsets;

  /** Sub-pixels from a pixel's top to its first sample. */
  final int firstRow;

  /** The base-2 logarithm of the sub-pixels between rows. */
  final int rowBits;

  final int leastOffset;
  final int greatestOffset;

  /** By mask, for up to eight samples: see {@link #centroidX}. */
  private final float[] centroidsX;

  private final float[] centroidsY;

  public SamplePattern(int count) {
    this.count = count;
    this.bits = Integer.numberOfTrailingZeros(count);
    this.rowBits = SUBPIXEL_BITS - bits;
    this.firstRow = count == 16 ? 0 : SUBPIXELS / 2 / count;
    this.offsets = new int[count];
    for (int sample = 0; sample < count; sample++) {
      offsets[sample] = COLUMNS[bits][sample] * (SUBPIXELS / 16);
    }
    this.leastOffset = firstRow;
    this.greatestOffset = firstRow + SUBPIXELS - SUBPIXELS / count;
    this.centroidsX = new float[1 << Math.min(8, count)];
    this.centroidsY = new float[centroidsX.length];
    for (int mask = 1; mask < centroidsX.length; mask++) {
      centroidsX[mask] = centroid(mask, true);
      centroidsY[mask] = centroid(mask, false);
    }
  }

  /** Returns how far right of the pixel's centre the centroid of the samples in a mask lies. */
  float centroidX(int mask) {
    return mask < centroidsX.length ? centroidsX[mask] : centroid(mask, true);
  }

  float centroidY(int mask) {
    return mask < centroidsY.length ? centroidsY[mask] : centroid(mask, false);
  }

  private float centroid(int mask, boolean across) {
    float sum = 0;
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      int sample = Integer.numberOfTrailingZeros(rest);
      sum += across ? x(sample) : y(sample);
    }
    return sum / Integer.bitCount(mask) - 0.5f;
  }

  /** Returns a sample's distance from the pixel's left side, in pixels. */
  public float x(int sample) {
    return (float) offsets[sample] / SUBPIXELS;
  }

  /** Returns a sample's distance from the pixel's top, in pixels. */
  public float y(int sample) {
    return (float) (firstRow + (sample << rowBits)) / SUBPIXELS;
  }

  /** Returns the mask with a bit for every sample. */
  public int fullMask() {
    return (1 << count) - 1;
  }
}
