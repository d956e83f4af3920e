package dev.rasterizer.model.mesh;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.scene.Part;
import java.util.List;

/**
 * Marks the vertices whose position some other vertex of a sheet has too. It counts hashes in a
 * table of two-bit counters, so it marks every such vertex, and about one in sixteen of the rest.
 */
final class RepeatedPositions {
  private static final int COUNTERS_PER_VERTEX = 16;
  private static final int COUNTERS_PER_WORD = 32;

  private RepeatedPositions() {}

  /** Returns the marks of each part's vertices. */
  static boolean[][] of(List<Part> parts, Workers workers) {
    long vertices = 0;
    for (Part part : parts) {
      vertices += part.mesh().vertexCount();
    }
    long[] counters = new long[(int) (1 + vertices * COUNTERS_PER_VERTEX / COUNTERS_PER_WORD)];
    for (Part part : parts) {
      count(part.mesh().positions(), counters);
    }
    boolean[][] marks = new boolean[parts.size()][];
    workers.forEach(
        marks.length, (worker, i) -> marks[i] = mark(parts.get(i).mesh().positions(), counters));
    return marks;
  }

  /** A counter's low bit says "seen", and its high bit "seen again". */
  private static void count(float[] positions, long[] counters) {
    for (int vertex = 0; vertex < positions.length / 3; vertex++) {
      long hash = Outlines.ofPosition(positions, vertex);
      int word = word(hash, counters);
      counters[word] |= seen(hash) | (counters[word] & seen(hash)) << 1;
    }
  }

  private static boolean[] mark(float[] positions, long[] counters) {
    boolean[] marks = new boolean[positions.length / 3];
    for (int vertex = 0; vertex < marks.length; vertex++) {
      long hash = Outlines.ofPosition(positions, vertex);
      marks[vertex] = (counters[word(hash, counters)] & seen(hash) << 1) != 0;
    }
    return marks;
  }

  private static int word(long hash, long[] counters) {
    return (int) (((hash >>> 32) * counters.length) >>> 32);
  }

  private static long seen(long hash) {
    return 1L << (hash & (Long.SIZE - 2));
  }
}
