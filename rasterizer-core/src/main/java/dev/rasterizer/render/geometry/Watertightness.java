package dev.rasterizer.render.geometry;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Tests whether triangles enclose a solid, which they do if every edge is also used in the opposite
 * direction. Each edge adds a hash whose sign depends on its direction. In a closed mesh these sum
 * to zero, so no table of edges is needed.
 */
final class Watertightness {
  /** Corners closer than about this share of the mesh's size are the same, as at a texture seam. */
  private static final double SAME_PLACE = 0x1p-20;

  private final double[] root;
  private final double cellsPerUnit;
  private final long[] hashes = new long[3 * Clusters.SIZE];
  private long openEdges;
  private double volume;

  private Watertightness(double[] root) {
    this.root = root;
    this.cellsPerUnit = 1 / (SAME_PLACE * (root[3] + root[4] + root[5]));
  }

  /** Returns whether the clusters, which hold triangles, are closed and face outwards. */
  static boolean isSolid(Clusters clusters) {
    Watertightness check = new Watertightness(clusters.bvh.boxes);
    for (int node = 0; node < clusters.corners.length; node++) {
      if (clusters.bvh.firstChildren[node] == 0) {
        check.add(clusters.positions[node], clusters.corners[node]);
      }
    }
    return check.openEdges == 0 && check.volume > 0;
  }

  private void add(float[] positions, int[] corners) {
    for (int at = 0; at < positions.length; at += 3) {
      hashes[at / 3] = hash(hash(hash(1, positions[at]), positions[at + 1]), positions[at + 2]);
    }
    for (int i = 0; i < corners.length; i += 2) {
      int a = Clusters.corner(corners[i], 0);
      int b = Clusters.corner(corners[i], 1);
      int c = Clusters.corner(corners[i], 2);
      openEdges +=
          edge(hashes[a], hashes[b]) + edge(hashes[b], hashes[c]) + edge(hashes[c], hashes[a]);
      volume += prism(positions, 3 * a, 3 * b, 3 * c);
    }
  }

  private long hash(long soFar, float coordinate) {
    return HashCommon.murmurHash3(soFar + (long) Math.rint(coordinate * cellsPerUnit));
  }

  private static long edge(long from, long to) {
    return from * Long.rotateLeft(to, 32) - to * Long.rotateLeft(from, 32);
  }

  /**
   * Returns six times the signed volume between a triangle and the plane across the mesh's middle.
   */
  private double prism(float[] p, int a, int b, int c) {
    double area =
        (double) (p[b] - p[a]) * (p[c + 1] - p[a + 1])
            - (double) (p[c] - p[a]) * (p[b + 1] - p[a + 1]);
    return area * ((double) p[a + 2] + p[b + 2] + p[c + 2] - 3 * root[2]);
  }
}
