package dev.rasterizer.view;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.scene.Bounds;
import dev.rasterizer.scene.Mesh;
import java.util.IdentityHashMap;
import java.util.List;

/** The convex hull of some meshes' vertices, known by the farthest of them in any direction. */
final class Hull {
  private final List<Scenery.Placed> meshes;
  private final IdentityHashMap<Mesh, VertexBlocks> blocks = new IdentityHashMap<>();
  private final Bounds bounds;
  private final boolean spins;

  /** With {@code spins}, it is the hull of all that is swept in a turn about its middle. */
  Hull(List<Scenery.Placed> meshes, boolean spins) {
    this.meshes = meshes;
    this.spins = spins;
    Bounds box = Bounds.EMPTY;
    for (Vec3 axis : List.of(new Vec3(1, 0, 0), Vec3.UP, new Vec3(0, 0, 1))) {
      box = box.with(farthest(Reach.still(axis))).with(farthest(Reach.still(axis.times(-1))));
    }
    this.bounds = box;
  }

  /** Returns the tight box round the vertices at rest, or the origin when there are none. */
  Bounds bounds() {
    return bounds;
  }

  /** Returns a point of the hull than which none is farther in a direction. */
  Vec3 farthest(Vec3 direction) {
    if (!spins) {
      return farthest(Reach.still(direction));
    }
    Vec3 pivot = bounds.centre();
    Vec3 arm = farthest(Reach.spinning(direction, pivot)).minus(pivot);
    double radius = new Vec3(arm.x(), 0, arm.z()).length();
    Vec3 level = new Vec3(direction.x(), 0, direction.z()).unit();
    return pivot.plus(level.times(radius)).plus(new Vec3(0, arm.y(), 0));
  }

  private Vec3 farthest(Reach reach) {
    double[] limits = new double[meshes.size()];
    int likeliest = 0;
    for (int i = 0; i < limits.length; i++) {
      Scenery.Placed placed = meshes.get(i);
      limits[i] = reach.after(placed.worldFromMesh()).bound(placed.mesh().bounds());
      likeliest = limits[i] > limits[likeliest] ? i : likeliest;
    }
    double best = Double.NEGATIVE_INFINITY;
    Vec3 winner = Vec3.ZERO;
    // Starting with the likeliest mesh lets most of the others be passed over by their boxes.
    for (int n = 0; n < limits.length; n++) {
      int i = (likeliest + n) % limits.length;
      if (limits[i] > best) {
        Scenery.Placed placed = meshes.get(i);
        VertexBlocks vertices = blocksOf(placed.mesh());
        Reach inMesh = reach.after(placed.worldFromMesh());
        int vertex = vertices.farthest(inMesh, best);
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
