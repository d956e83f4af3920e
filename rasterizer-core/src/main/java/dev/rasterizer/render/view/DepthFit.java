package dev.rasterizer.render.view;

import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import java.util.Objects;

/** Chooses near and far planes that cut nothing in front of the eye. */
final class DepthFit {
  /**
   * For a mesh that reaches the eye, the nearest depth drawn is this share of its greatest depth.
   * That is about the precision of a float.
   */
  private static final double NEAREST_SHARE = 1e-7;

  /**
   * How many times the scene's size a parallel view follows an endless plane that it sees almost
   * edge on. Its depth is linear, so going farther would leave the objects too few depth values.
   */
  private static final double PLANE_REACH = 1e4;

  /** An interval of depth, empty when {@code low > high}. */
  record Span(double low, double high) {
    static final Span EMPTY = new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    Span union(Span other) {
      return new Span(Math.min(low, other.low), Math.max(high, other.high));
    }

    boolean isEmpty() {
      return !(low <= high);
    }
  }

  private final Lens lens;
  private final Scenery scenery;
  private final Lens.Sight[] corners = new Lens.Sight[4];

  DepthFit(Lens lens, ImageSize size, Scenery scenery) {
    this.lens = lens;
    this.scenery = scenery;
    for (int i = 0; i < 4; i++) {
      corners[i] = lens.sight((i & 1) * size.width(), (i >> 1) * size.height());
    }
  }

  /** Returns the D of clip space for a range, fitting the ends that it leaves out. */
  Row nearness(DepthRange range) {
    return lens.parallel() ? parallel(range) : central(range);
  }

  /**
   * Fits a perspective range. With reversed-Z floats, neither a tiny near nor an infinite far costs
   * precision.
   */
  private Row central(DepthRange range) {
    double far = Objects.requireNonNullElse(range.far(), Double.POSITIVE_INFINITY);
    Double near = range.near();
    return lens.nearness(near != null ? near : Math.min(nearest(), far) / 2, far);
  }

  private double nearest() {
    double nearest = Double.POSITIVE_INFINITY;
    Row depth = lens.depth();
    for (Scenery.Placed placed : scenery.bounded()) {
      Span span = span(depth, placed);
      if (span.high() > 0) {
        nearest = Math.min(nearest, Math.max(span.low(), span.high() * NEAREST_SHARE));
      }
    }
    for (Row plane : scenery.planes()) {
      // The inverse depth of a plane is linear in the picture, so it is greatest at a corner.
      for (Lens.Sight corner : corners) {
        double hit = depthOf(plane, corner);
        nearest = hit > 0 ? Math.min(nearest, hit) : nearest;
      }
    }
    return Double.isFinite(nearest) ? nearest : 1;
  }

  /**
   * Fits a parallel range. Its depth is linear, so a wide range costs precision, and even planes
   * that were given are moved in to the scene's bounds. That clips nothing more.
   */
  private Row parallel(DepthRange range) {
    double near = Objects.requireNonNullElse(range.near(), 0.0);
    double far = Objects.requireNonNullElse(range.far(), Double.POSITIVE_INFINITY);
    Span span = parallelSpan();
    double slack = (span.high() - span.low() + diagonal()) / 64 + Math.abs(span.high()) * 1e-6;
    Span drawn = new Span(Math.max(near, span.low() - slack), Math.min(far, span.high() + slack));
    if (drawn.low() < drawn.high() && !scenery.isEmpty()) {
      return lens.nearness(drawn.low(), drawn.high());
    }
    return lens.nearness(near, Double.isFinite(far) ? far : near + Math.abs(near) + slack);
  }

  /** Returns the depths of all that a parallel lens could show, behind its eye too. */
  Span parallelSpan() {
    Span span = Span.EMPTY;
    Row depth = lens.depth();
    for (Scenery.Placed placed : scenery.bounded()) {
      span = span.union(span(depth, placed));
    }
    Span objects = span.isEmpty() ? new Span(0, 0) : span;
    double reach = PLANE_REACH * (objects.high() - objects.low() + diagonal());
    for (Row plane : scenery.planes()) {
      Span seen = span(plane);
      double low = Math.max(seen.low(), Math.min(0, objects.low()) - reach);
      double high = Math.min(seen.high(), Math.max(0, objects.high()) + reach);
      // With nothing else in the scene there is no depth precision to protect.
      Span kept = span.isEmpty() ? seen : new Span(low, high);
      span = kept.isEmpty() ? span : span.union(kept);
    }
    return span.isEmpty() ? objects : span;
  }

  private Span span(Row plane) {
    Span span = Span.EMPTY;
    if (Math.abs(plane.gradient().dot(corners[0].step())) > 1e-12) {
      for (Lens.Sight corner : corners) {
        double hit = depthOf(plane, corner);
        span = span.union(new Span(hit, hit));
      }
    }
    return span;
  }

  private static Span span(Row depth, Scenery.Placed placed) {
    Row inMesh = depth.after(placed.worldFromMesh());
    Bounds box = placed.mesh().bounds();
    Vec3 sides = box.max().minus(box.min());
    Vec3 g = inMesh.gradient();
    double half =
        (Math.abs(g.x()) * sides.x() + Math.abs(g.y()) * sides.y() + Math.abs(g.z()) * sides.z())
            / 2;
    double middle = inMesh.at(box.centre());
    return new Span(middle - half, middle + half);
  }

  private double diagonal() {
    return corners[3].origin().minus(corners[0].origin()).length();
  }

  private static double depthOf(Row plane, Lens.Sight sight) {
    return -plane.at(sight.origin()) / plane.gradient().dot(sight.step());
  }
}
