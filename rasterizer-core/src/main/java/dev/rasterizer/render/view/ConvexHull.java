package dev.rasterizer.render.view;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.Mesh;
import java.util.List;
import java.util.Map;

/**
 * The convex hull of some meshes' vertices. It is never built: it is queried for its support point,
 * the farthest vertex in a direction.
 */
final class ConvexHull {
  /**
   * The share of the scene's size by which the box may fall short. Instances on a floor all tie for
   * lowest and highest, so an exact box would mean searching every one of them.
   */
  private static final double BOX_TOLERANCE = 0.01;

  private final List<Scenery.Placed> meshes;
  private final Map<Mesh, VertexBlocks> blocks;
  private final Bounds bounds;
  private final boolean spins;

  /** With {@code spins}, it is the hull of all that is swept in a turn about its middle. */
  ConvexHull(List<Scenery.Placed> meshes, Map<Mesh, VertexBlocks> blocks, boolean spins) {
    this.blocks = blocks;
    this.meshes = meshes;
    this.spins = spins;
    Bounds loose = Bounds.EMPTY;
    for (Scenery.Placed placed : meshes) {
      loose = loose.with(placed.worldFromMesh().point(placed.mesh().bounds().centre()));
    }
    double tolerance = loose.radius() * BOX_TOLERANCE;
    Bounds box = Bounds.EMPTY;
    for (Vec3 axis : List.of(new Vec3(1, 0, 0), Vec3.UP, new Vec3(0, 0, 1))) {
      box = box.with(farthest(Reach.still(axis), tolerance));
      box = box.with(farthest(Reach.still(axis.times(-1)), tolerance));
    }
    this.bounds = box;
  }

  /** Returns the approximate bounds of the vertices at rest, or the origin when there are none. */
  Bounds bounds() {
    return bounds;
  }

  /** Returns the hull's farthest point in a direction. */
  Vec3 farthest(Vec3 direction) {
    if (!spins) {
      return farthest(Reach.still(direction), 0);
    }
    Vec3 pivot = bounds.centre();
    Vec3 arm = farthest(Reach.spinning(direction, pivot), 0).minus(pivot);
    double radius = new Vec3(arm.x(), 0, arm.z()).length();
    Vec3 level = new Vec3(direction.x(), 0, direction.z()).unit();
    return pivot.plus(level.times(radius)).plus(new Vec3(0, arm.y(), 0));
  }

  /** Skips any mesh that could beat the best so far by no more than {@code tolerance}. */
  private Vec3 farthest(Reach reach, double tolerance) {
    double[] limits = new double[meshes.size()];
    int likeliest = 0;
    for (int i = 0; i < limits.length; i++) {
      Scenery.Placed placed = meshes.get(i);
      limits[i] = reach.after(placed.worldFromMesh()).bound(placed.mesh().bounds());
      likeliest = limits[i] > limits[likeliest] ? i : likeliest;
    }
    double best = Double.NEGATIVE_INFINITY;
    Vec3 winner = Vec3.ZERO;
    // Starting with the likeliest mesh lets most of the others be rejected by their boxes.
    for (int n = 0; n < limits.length; n++) {
      int i = (likeliest + n) % limits.length;
      if (limits[i] > best + tolerance) {
        Scenery.Placed placed = meshes.get(i);
        VertexBlocks vertices = blocksOf(placed.mesh());
        Reach inMesh = reach.after(placed.worldFromMesh());
        int vertex = vertices.farthest(inMesh, best + tolerance);
        if (vertex >= 0) {
          best = vertices.of(inMesh, vertex);
          winner = placed.worldFromMesh().point(placed.mesh().position(vertex));
        }
      }
    }
    return winner;
  }

  private VertexBlocks blocksOf(Mesh mesh) {
    VertexBlocks known = blocks.get(mesh);
    if (known == null) {
      known = new VertexBlocks(mesh);
      blocks.put(mesh, known);
    }
    return known;
  }
}
