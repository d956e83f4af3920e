package dev.rasterizer.render.raster;

import dev.rasterizer.render.geometry.Clusters;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A visibility buffer (Burns and Hunt 2013) for a window of a view. Each sample holds only a depth
 * and the primitive seen there; attributes are interpolated and shaded later.
 *
 * <p>Row r of {@link #keys} holds sample {@code r mod count} of each pixel in pixel row {@code r /
 * count}. One thread owns it.
 */
public abstract sealed class VisibilityBuffer permits SampleGrid, ScatteredSamples {
  public final SamplePattern pattern;

  /** The length of a row of keys. */
  public final int stride;

  /** See {@link DepthKeys}. */
  public final long[] keys;

  final ScreenVertices vertices = new ScreenVertices();

  /** The window, in the view's pixels; right and bottom are just outside. */
  int left;

  int top;
  int right;
  int bottom;

  /** The sign of the area of triangles that are not drawn, or 0. */
  int culledSign;

  @Nullable AlphaTest alphaTest;

  /** Whether each sample accepts only keys below its ceiling, as depth peeling needs. */
  boolean limited;

  private long[] ceilings = {};

  VisibilityBuffer(SamplePattern pattern, int width, int height) {
    this.pattern = pattern;
    this.stride = width;
    this.keys = new long[width * height * pattern.count];
  }

  /** Returns the column from which the positions of fragments are measured. */
  public int left() {
    return left;
  }

  public int top() {
    return top;
  }

  /**
   * Turns on the ceilings and returns them. If they were off, they start out accepting every key.
   */
  public long[] ceilings() {
    if (ceilings.length == 0) {
      ceilings = new long[keys.length];
    }
    if (!limited) {
      Arrays.fill(ceilings, Long.MAX_VALUE);
      limited = true;
    }
    return ceilings;
  }

  /**
   * Writes where fragments are shaded: the centroid of the samples in each one's mask, which is
   * always on the primitive. Positions are from {@link #left} and {@link #top}.
   */
  public abstract void locate(int from, int to, int[] pixels, int[] masks, float[][] xy);

  /** Returns a sample's exact distance from {@link #left}, in pixels. */
  public abstract double sampleX(int sample);

  public abstract double sampleY(int sample);

  /**
   * Returns the index in {@link #keys} of a pixel's first sample; the next is {@link #stride} on.
   */
  public final int firstSample(int pixel) {
    return ((pixel & -stride) << pattern.bits) + (pixel & (stride - 1));
  }

  /**
   * Must be called after keys have been lowered, since the hierarchical Z assumes that they only
   * rise.
   */
  public abstract void resetHierarchicalZ();

  /** Returns true only if every sample in a rectangle of pixels holds something nearer. */
  abstract boolean hides(ScreenBox box);

  /** Draws the triangle between three of {@link #vertices}. */
  abstract void triangle(int a, int b, int c, int tag);

  /** Draws a cluster whose vertices are all on the screen. */
  void triangles(int[] corners, int firstTag, ScreenBox outline) {
    for (int i = 0; i < corners.length; i += 2) {
      int packed = corners[i];
      triangle(
          Clusters.corner(packed, 0),
          Clusters.corner(packed, 1),
          Clusters.corner(packed, 2),
          firstTag - corners[i + 1]);
    }
  }

  /** The depth test in full, for a sample at a position in the view's sub-pixels. */
  final void plot(int index, long key, int x, int y) {
    if (key > keys[index]
        && (!limited || key < ceilings[index])
        && (alphaTest == null || alphaTest.keeps(DepthKeys.tag(key), x, y))) {
      keys[index] = key;
    }
  }
}
