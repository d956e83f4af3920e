package dev.rasterizer.model.scene;

import java.util.BitSet;

/**
 * Which way a mesh's primitives look, where its file does not say. The sets matter only under a
 * two-sided material, and nobody writes to them once they are here.
 *
 * @param twins the triangles that lie back to back with others, and so show only their fronts
 * @param inverted the triangles whose normals point out of their backs
 * @param unoriented whether the normals were estimated, and so are turned towards the eye
 */
public record Sides(BitSet twins, BitSet inverted, boolean unoriented) {
  /** Those of an ordinary mesh. */
  public static final Sides PLAIN = new Sides(new BitSet(), new BitSet(), false);

  public static final Sides UNORIENTED = new Sides(PLAIN.twins, PLAIN.inverted, true);
}
