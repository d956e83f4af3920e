package dev.rasterizer.reference;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Nested boxes round triangles, so that a ray need try only a few of them. */
final class BoxTree {
  private static final int LEAF_TRIANGLES = 4;

  /** Keeps rounding from losing a hit on a box with no thickness. */
  private static final double SLACK = 1e-9;

  private final double[] low;
  private final double[] high;
  private final List<Triangle> triangles;
  private final List<BoxTree> children;

  private record Boxed(Triangle triangle, Bounds box) {}

  private BoxTree(List<Boxed> items) {
    Bounds box = Bounds.EMPTY;
    for (Boxed item : items) {
      box = box.union(item.box);
    }
    low = coordinates(box.min());
    high = coordinates(box.max());
    boolean leaf = items.size() <= LEAF_TRIANGLES;
    triangles = leaf ? items.stream().map(Boxed::triangle).toList() : List.of();
    children = leaf ? List.of() : halves(items, box);
  }

  /** Returns one tree for each placed mesh. */
  static List<BoxTree> of(List<Triangle> triangles) {
    List<BoxTree> trees = new ArrayList<>();
    List<Boxed> items = new ArrayList<>();
    for (int i = 0; i < triangles.size(); i++) {
      Triangle triangle = triangles.get(i);
      items.add(new Boxed(triangle, boxRound(triangle)));
      if (i + 1 == triangles.size()
          || triangles.get(i + 1).number() == triangles.get(i + 1).owner.firstNumber()) {
        trees.add(new BoxTree(items));
        items.clear();
      }
    }
    return trees;
  }

  /** Adds every hit of the ray to a list, in no special order. */
  void collect(Ray ray, List<Crossing> hits) {
    Vec3 d = ray.direction();
    collect(ray, coordinates(ray.origin()), new double[] {1 / d.x(), 1 / d.y(), 1 / d.z()}, hits);
  }

  private void collect(Ray ray, double[] origin, double[] inverse, List<Crossing> hits) {
    double enter = ray.from();
    double leave = ray.to();
    for (int axis = 0; axis < 3; axis++) {
      double toLow = (low[axis] - origin[axis]) * inverse[axis];
      double toHigh = (high[axis] - origin[axis]) * inverse[axis];
      double first = inverse[axis] > 0 ? toLow : toHigh;
      double last = inverse[axis] > 0 ? toHigh : toLow;
      // A ray in a face of the box gives NaN here, which must restrict nothing.
      enter = first > enter ? first : enter;
      leave = last < leave ? last : leave;
    }
    if (enter - leave > SLACK * Math.abs(leave) || leave == Double.NEGATIVE_INFINITY) {
      return;
    }
    for (int i = 0; i < triangles.size(); i++) {
      Crossing crossing = triangles.get(i).crossPlane(ray);
      if (crossing.isHit()) {
        hits.add(crossing);
      }
    }
    for (int i = 0; i < children.size(); i++) {
      children.get(i).collect(ray, origin, inverse, hits);
    }
  }

  private static List<BoxTree> halves(List<Boxed> items, Bounds box) {
    Vec3 size = box.max().minus(box.min());
    int axis = size.x() >= Math.max(size.y(), size.z()) ? 0 : size.y() >= size.z() ? 1 : 2;
    items.sort(Comparator.comparingDouble(item -> coordinates(item.box.centre())[axis]));
    int middle = items.size() / 2;
    return List.of(
        new BoxTree(items.subList(0, middle)), new BoxTree(items.subList(middle, items.size())));
  }

  private static Bounds boxRound(Triangle triangle) {
    if (triangle.isEndless()) {
      Vec3 far = new Vec3(1, 1, 1).times(Double.POSITIVE_INFINITY);
      return new Bounds(far.times(-1), far);
    }
    return Bounds.EMPTY
        .with(triangle.position(0))
        .with(triangle.position(1))
        .with(triangle.position(2));
  }

  private static double[] coordinates(Vec3 v) {
    return new double[] {v.x(), v.y(), v.z()};
  }
}
