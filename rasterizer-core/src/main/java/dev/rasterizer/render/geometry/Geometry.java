package dev.rasterizer.render.geometry;

import dev.rasterizer.model.scene.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A scene's instances, sorted into the sets that the passes draw. Immutable, and shared by threads.
 */
public final class Geometry {
  private final List<Instance> instances;
  private final int[] firstPrimitives;
  private final Bounds bounds;
  private final InstanceBvh opaque;
  private final InstanceBvh blended;
  private final List<Instance> casters;
  private final long estimatedBytes;

  Geometry(List<Instance> instances, List<Instance> casters, long estimatedBytes) {
    this.estimatedBytes = estimatedBytes;
    this.instances = instances;
    this.casters = casters;
    this.firstPrimitives = new int[instances.size()];
    List<Instance> solid = new ArrayList<>();
    List<Instance> clear = new ArrayList<>();
    Bounds all = Bounds.EMPTY;
    for (Instance instance : instances) {
      firstPrimitives[instance.origin.index()] = instance.origin.firstInScene();
      (instance.appearance.isBlended() ? clear : solid).add(instance);
      all = instance.isEndless() ? all : all.union(instance.bounds);
    }
    this.bounds = all;
    this.opaque = new InstanceBvh(solid);
    this.blended = new InstanceBvh(clear);
  }

  public List<Instance> instances() {
    return instances;
  }

  /** Returns the box round everything but endless planes. */
  public Bounds bounds() {
    return bounds;
  }

  /** Returns the instances that hide what is behind them, masked ones included. */
  public InstanceBvh opaque() {
    return opaque;
  }

  public InstanceBvh blended() {
    return blended;
  }

  /** Returns the instances that are asked to cast shadows and can. */
  public List<Instance> casters() {
    return casters;
  }

  /** Returns about how much memory it keeps alive, meshes and textures included. */
  public long estimatedBytes() {
    return estimatedBytes;
  }

  /** Returns a BVH of some of this geometry's instances. */
  public static InstanceBvh bvhOf(List<Instance> instances) {
    return new InstanceBvh(instances);
  }

  public Instance ownerOf(int tag) {
    int found = Arrays.binarySearch(firstPrimitives, ~tag);
    return instances.get(found >= 0 ? found : -found - 2);
  }
}
