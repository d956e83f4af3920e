package dev.rasterizer.render.geometry;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import java.util.ArrayList;
import java.util.List;

/** The top-level BVH: the instances that one pass draws, with their boxes in world space. */
public final class InstanceBvh {
  public final Bvh bvh;

  /** The endless planes, which have no bounding box. */
  public final List<Instance> endless = new ArrayList<>();

  /** The instances in the BVH. */
  public final List<Instance> bounded = new ArrayList<>();

  /** The width of the widest point or line, which reaches out of its box on the screen. */
  public final double pixelWidth;

  private final Instance[] byLeaf;

  InstanceBvh(List<Instance> instances) {
    double widest = 0;
    for (Instance instance : instances) {
      (instance.isEndless() ? endless : bounded).add(instance);
      widest = Math.max(widest, instance.pixelWidth());
    }
    pixelWidth = widest;
    int[] order = new int[bounded.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
    }
    BvhBuilder partition = new BvhBuilder(centres(), order, 1);
    int[] firstChildren = partition.firstChildren();
    byLeaf = new Instance[firstChildren.length];
    double[] extremes = new double[6 * firstChildren.length];
    for (int node = 0; node < firstChildren.length && !bounded.isEmpty(); node++) {
      if (firstChildren[node] == 0) {
        byLeaf[node] = bounded.get(order[partition.start(node)]);
        put(byLeaf[node].bounds.min(), extremes, 6 * node);
        put(byLeaf[node].bounds.max(), extremes, 6 * node + 3);
      }
    }
    bvh = new Bvh(firstChildren, extremes);
  }

  public boolean isEmpty() {
    return bounded.isEmpty() && endless.isEmpty();
  }

  public Instance at(int leaf) {
    return byLeaf[leaf];
  }

  /** Returns the box round the bounded instances' own boxes, in some other space. */
  public Bounds bounds(Mat4 targetFromWorld) {
    Bounds bounds = Bounds.EMPTY;
    for (Instance instance : bounded) {
      bounds =
          bounds.union(
              instance.mesh.bounds().transformed(targetFromWorld.times(instance.worldFromMesh)));
    }
    return bounds;
  }

  private float[] centres() {
    float[] centres = new float[3 * bounded.size()];
    for (int i = 0; i < bounded.size(); i++) {
      Vec3 centre = bounded.get(i).bounds.centre().minus(bounded.get(0).bounds.min());
      centres[3 * i] = (float) centre.x();
      centres[3 * i + 1] = (float) centre.y();
      centres[3 * i + 2] = (float) centre.z();
    }
    return centres;
  }

  private static void put(Vec3 point, double[] out, int at) {
    out[at] = point.x();
    out[at + 1] = point.y();
    out[at + 2] = point.z();
  }
}
