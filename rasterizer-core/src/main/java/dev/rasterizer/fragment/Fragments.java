package dev.rasterizer.fragment;

import dev.rasterizer.scene.Attribute;
import dev.rasterizer.texture.Coordinates;

/** A batch of fragments with one appearance, as parallel arrays. Only those it uses are filled. */
public final class Fragments {
  /**
   * Enough to hide the cost of entering a vector loop, and few enough to stay in the cache. With
   * its header such an array fills whole cache lines, so arrays made one after another align alike.
   */
  public static final int CAPACITY = 1036;

  public int count;

  /** The pixel's index in its tile. */
  public final int[] pixel = new int[CAPACITY];

  /** A bit for each of the pixel's samples that the fragment covers. */
  public final int[] mask = new int[CAPACITY];

  /** The position in the view, from the target's top-left corner. */
  public final float[][] xy = new float[2][CAPACITY];

  /** How far along its ray the fragment is; see {@link dev.rasterizer.raster.Viewport}. */
  public final float[] range = new float[CAPACITY];

  /** In world space, turned to the side that is seen, and not yet of length one. */
  public final float[][] normal = new float[3][CAPACITY];

  public final float[][] tangent = new float[4][CAPACITY];
  public final float[][] color = new float[4][CAPACITY];
  private final Coordinates uv0 = new Coordinates(CAPACITY);
  private final Coordinates uv1 = new Coordinates(CAPACITY);

  public Coordinates uv(Attribute set) {
    return set == Attribute.UV0 ? uv0 : uv1;
  }
}
