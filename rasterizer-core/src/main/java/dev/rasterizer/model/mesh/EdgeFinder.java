package dev.rasterizer.model.mesh;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The distinct edges of a triangle mesh, each named by the first corner that it leaves. */
final class EdgeFinder {
  /**
   * Vertices are welded on a grid this much finer than the mesh, to close the seams that rounding
   * leaves, as where a cylinder's last vertex meets its first.
   */
  private static final double GRID_STEPS = 1 << 20;

  /** Keeps a bend of exactly the crease angle, as on a 12-sided prism, from depending on noise. */
  private static final double COSINE_MARGIN = 1e-5;

  private final Mesh mesh;
  private final int[] welded;
  private final double creaseCosine;
  private final Long2IntOpenHashMap cornersByEnds;
  private final BitSet edges = new BitSet();
  private final BitSet shared = new BitSet();
  private final BitSet creases = new BitSet();

  EdgeFinder(Mesh mesh, double creaseAngle) {
    this.mesh = mesh;
    this.welded = PositionWelder.firstEqual(mesh.vertexCount(), snapped(mesh));
    this.creaseCosine = StrictMath.cos(creaseAngle * (Math.PI / 180)) - COSINE_MARGIN;
    this.cornersByEnds = new Long2IntOpenHashMap(mesh.indices().length / 2);
    cornersByEnds.defaultReturnValue(-1);
    for (int corner = 0; corner < mesh.indices().length; corner += 3) {
      if (!isCollapsed(corner)) {
        add(corner);
        add(corner + 1);
        add(corner + 2);
      }
    }
  }

  Mesh all() {
    return lines(corner -> true);
  }

  /** Returns the creases and the borders. */
  Mesh features() {
    return lines(corner -> creases.get(corner) || !shared.get(corner));
  }

  private boolean isCollapsed(int corner) {
    return start(corner) == start(corner + 1)
        || start(corner) == start(corner + 2)
        || start(corner + 1) == start(corner + 2);
  }

  private void add(int corner) {
    int from = start(corner);
    int to = start(next(corner));
    long ends = (long) Math.min(from, to) << 32 | Math.max(from, to);
    int first = cornersByEnds.putIfAbsent(ends, corner);
    if (first < 0) {
      edges.set(corner);
      return;
    }
    shared.set(first);
    if (isBent(first, corner)) {
      creases.set(first);
    }
  }

  private boolean isBent(int corner, int neighbour) {
    Vec3 normal = FlatNormals.of(mesh, corner / 3);
    Vec3 other = FlatNormals.of(mesh, neighbour / 3);
    // Neighbours that wind alike run along their common edge in opposite directions.
    double cosine = start(corner) == start(neighbour) ? -normal.dot(other) : normal.dot(other);
    return normal.length() > 0 && other.length() > 0 && cosine < creaseCosine;
  }

  private Mesh lines(IntPredicate wanted) {
    IntArrayList indices = new IntArrayList();
    for (int corner = edges.nextSetBit(0); corner >= 0; corner = edges.nextSetBit(corner + 1)) {
      if (wanted.test(corner)) {
        indices.add(mesh.indices()[corner]);
        indices.add(mesh.indices()[next(corner)]);
      }
    }
    return new Mesh(Topology.LINES, mesh.positions(), indices.toIntArray());
  }

  private int start(int corner) {
    return welded[mesh.indices()[corner]];
  }

  private static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  private static float[] snapped(Mesh mesh) {
    double radius = mesh.bounds().radius();
    double stepsPerUnit = radius > 0 ? GRID_STEPS / radius : 1;
    float[] positions = mesh.positions();
    float[] snapped = new float[positions.length];
    for (int i = 0; i < positions.length; i++) {
      snapped[i] = (float) (Math.rint(positions[i] * stepsPerUnit) / stepsPerUnit);
    }
    return snapped;
  }
}
