package dev.rasterizer.shadow;

import dev.rasterizer.geometry.Geometry;
import dev.rasterizer.geometry.Instance;
import dev.rasterizer.geometry.InstanceTree;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.scene.Bounds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * Finds the instances that can shadow something from a given light. A flat floor or wall with both
 * the light and the whole scene on one side of it cannot, and leaving it out empties most pages.
 * Endless planes never cast.
 */
final class Casters {
  private final List<Instance> bounded = new ArrayList<>();
  private final List<Boundary> boundaries = new ArrayList<>();
  private final Map<List<Instance>, InstanceTree> treesWithout = new HashMap<>();

  /** A flat instance with all of the scene on the side of {@code inward}. */
  private record Boundary(Instance instance, Vec3 point, Vec3 inward) {}

  Casters(Geometry geometry) {
    boolean endless = !geometry.opaque().endless.isEmpty() || !geometry.blended().endless.isEmpty();
    for (Instance instance : geometry.casters()) {
      if (!instance.isEndless()) {
        bounded.add(instance);
        if (!endless) {
          findBoundary(instance, geometry.bounds());
        }
      }
    }
  }

  private void findBoundary(Instance instance, Bounds scene) {
    Vec3 sides = instance.mesh.bounds().max().minus(instance.mesh.bounds().min());
    int flatAxis = sides.x() == 0 ? 0 : sides.y() == 0 ? 1 : sides.z() == 0 ? 2 : -1;
    if (flatAxis < 0) {
      return;
    }
    double[] m = instance.normalMatrix;
    Vec3 normal = new Vec3(m[flatAxis], m[3 + flatAxis], m[6 + flatAxis]).unit();
    Vec3 point = instance.worldFromMesh.point(instance.mesh.bounds().centre());
    Vec3 inward = normal.dot(scene.centre().minus(point)) < 0 ? normal.times(-1) : normal;
    for (int corner = 0; corner < 8; corner++) {
      if (inward.dot(scene.corner(corner).minus(point)) < -1e-7 * scene.radius()) {
        return;
      }
    }
    boundaries.add(new Boundary(instance, point, inward));
  }

  /** Returns the casters for a light at {@code place}, or infinitely far in that direction. */
  InstanceTree litFrom(Vec3 place, boolean infinitelyFar) {
    List<Instance> harmless = new ArrayList<>();
    for (Boundary boundary : boundaries) {
      if (boundary.inward().dot(infinitelyFar ? place : place.minus(boundary.point())) > 0) {
        harmless.add(boundary.instance());
      }
    }
    InstanceTree tree = treesWithout.get(harmless);
    if (tree == null) {
      List<Instance> rest = new ArrayList<>(bounded);
      rest.removeAll(new HashSet<>(harmless));
      tree = Geometry.treeOf(rest);
      treesWithout.put(harmless, tree);
    }
    return tree;
  }
}
