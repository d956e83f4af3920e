package dev.rasterizer.render.fragment;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.render.lanes.Lanes;
import dev.rasterizer.render.texture.TexCoords;

/**
 * A batch of fragments with one appearance, as parallel arrays. Only the attributes that the
 * appearance uses are filled.
 */
public final class FragmentBatch {
  public int count;

  /** The pixel's index in its tile. */
  public final int[] pixel = new int[Lanes.CAPACITY];

  /** A bit for each of the pixel's samples that the fragment covers. */
  public final int[] mask = new int[Lanes.CAPACITY];

  /** The position in the view, from the visibility buffer's top-left corner. */
  public final float[][] xy = new float[2][Lanes.CAPACITY];

  /** How far along its ray the fragment is; see {@link dev.rasterizer.render.raster.Viewport}. */
  public final float[] range = new float[Lanes.CAPACITY];

  /** In world space, turned to the side that is seen, and not yet normalized. */
  public final float[][] normal = new float[3][Lanes.CAPACITY];

  public final float[][] tangent = new float[4][Lanes.CAPACITY];
  public final float[][] color = new float[4][Lanes.CAPACITY];
  private final TexCoords uv0 = new TexCoords(Lanes.CAPACITY);
  private final TexCoords uv1 = new TexCoords(Lanes.CAPACITY);

  public TexCoords uv(Attribute set) {
    return set == Attribute.UV0 ? uv0 : uv1;
  }
}
