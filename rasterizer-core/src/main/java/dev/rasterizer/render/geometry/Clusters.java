package dev.rasterizer.render.geometry;

import org.jspecify.annotations.Nullable;

/**
 * A mesh's primitives in small groups of neighbours (meshlets), which are culled and transformed as
 * one. Each leaf of the BVH is a cluster with its own copy of the positions it uses. Primitives
 * with a corner that is not finite are left out.
 */
public final class Clusters {
  /** The most primitives in a cluster. */
  public static final int SIZE = 128;

  /** Bits for each corner's index, within its cluster, in {@link #corners}. */
  public static final int CORNER_BITS = 10;

  public static final int CORNER_MASK = (1 << CORNER_BITS) - 1;

  public final Bvh bvh;

  /** By leaf: x, y and z of each of its vertices. */
  public final float[][] positions;

  /** By leaf: two numbers a primitive, its packed corners and its number in the mesh. */
  public final int[][] corners;

  /** By leaf, how many of its primitives, which are its last, are twins; empty if none is. */
  private final int[] twinCounts;

  private volatile @Nullable Boolean solid;

  Clusters(Bvh bvh, float[][] positions, int[][] corners, int[] twinCounts) {
    this.twinCounts = twinCounts;
    this.bvh = bvh;
    this.positions = positions;
    this.corners = corners;
  }

  /** Returns where the triangles that lie back to back with others begin in a leaf's corners. */
  public int firstTwin(int leaf) {
    return corners[leaf].length - (twinCounts.length == 0 ? 0 : 2 * twinCounts[leaf]);
  }

  /** Returns corner 0, 1 or 2 of packed corners. */
  public static int corner(int packed, int corner) {
    return (packed >> (corner * CORNER_BITS)) & CORNER_MASK;
  }

  /** Returns whether these triangles are closed and face outwards. The first call computes it. */
  public boolean isSolid() {
    Boolean known = solid;
    if (known == null) {
      known = Watertightness.isSolid(this);
      solid = known;
    }
    return known;
  }
}
