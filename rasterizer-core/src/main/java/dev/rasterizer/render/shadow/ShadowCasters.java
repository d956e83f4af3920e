package dev.rasterizer.render.shadow;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.render.geometry.Geometry;
import dev.rasterizer.render.geometry.Instance;
import dev.rasterizer.render.geometry.InstanceBvh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * Finds the instances that can shadow something from a given light. A flat floor or wall with both
 * the light and the whole scene on one side of it cannot, and leaving it out empties most pages.
 * Endless planes never cast. It serves every frame of one placement, on any threads.
 */
public final class ShadowCasters {
  private final Geometry geometry;
  private final Object placement = new Object();
  private final List<Instance> bounded = new ArrayList<>();
  private final List<Boundary> boundaries = new ArrayList<>();

  /**
   * Subsets by the instances that they leave out. There are few, since only the sides of the
   * scene's box can be boundaries.
   */
  private final Map<List<Instance>, Subset> subsetsWithout = new HashMap<>();

  /** A flat instance with all of the scene on the side of {@code inward}. */
  private record Boundary(Instance instance, Vec3 point, Vec3 inward) {}

  /** The casters of some lights, numbered among the subsets of their placement. */
  record Subset(Object placement, int number, InstanceBvh bvh) {}

  public ShadowCasters(Geometry geometry) {
    this.geometry = geometry;
  }

  /** Returns a token that identifies this placement without keeping its geometry alive. */
  public Object placement() {
    return placement;
  }

  private void survey() {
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
  synchronized Subset litFrom(Vec3 place, boolean infinitelyFar) {
    if (bounded.isEmpty()) {
      survey();
    }
    List<Instance> harmless = new ArrayList<>();
    for (Boundary boundary : boundaries) {
      if (boundary.inward().dot(infinitelyFar ? place : place.minus(boundary.point())) > 0) {
        harmless.add(boundary.instance());
      }
    }
    Subset subset = subsetsWithout.get(harmless);
    if (subset == null) {
      List<Instance> rest = new ArrayList<>(bounded);
      rest.removeAll(new HashSet<>(harmless));
      subset = new Subset(placement, subsetsWithout.size(), Geometry.bvhOf(rest));
      subsetsWithout.put(harmless, subset);
    }
    return subset;
  }
}
