package dev.rasterizer.model.shape;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import java.util.List;

/**
 * A bicubic Bézier patch. Seen from the front, each row of control points runs to the right and the
 * next row lies above it.
 *
 * @param points four rows of four
 */
public record BezierPatch(List<Vec3> points) {
  /** Steps along a patch's side unless a scene asks for another number. */
  public static final int SEGMENTS = 16;

  /** The share of the way to the middle at which a normal is sought where the patch is pinched. */
  private static final double NUDGE = 1e-4;

  public BezierPatch {
    points = List.copyOf(points);
    if (points.size() != 16) {
      throw new IllegalArgumentException("a patch needs 16 control points, not " + points.size());
    }
  }

  /** Returns how many triangles some patches would make, unless that is past the limit. */
  public static long checkSize(int patches, int segments) {
    long triangles = 2L * segments * segments * patches;
    if (triangles > Limits.PATCH_TRIANGLES) {
      String excess = triangles + " triangles, more than the limit of " + Limits.PATCH_TRIANGLES;
      throw new IllegalArgumentException(
          "these patches would make " + excess + "; lower \"segments\"");
    }
    return triangles;
  }

  /**
   * Cuts each patch into a grid. There are no cracks: every side gets the same number of steps, and
   * a side's points depend, to the last bit, only on its four control points and not on their
   * order.
   */
  public static Mesh tessellate(List<BezierPatch> patches, int segments) {
    ShapeBuilder mesh = new ShapeBuilder();
    for (BezierPatch patch : patches) {
      int first = mesh.vertexCount();
      for (int row = 0; row <= segments; row++) {
        for (int column = 0; column <= segments; column++) {
          Fraction u = Fraction.of(column, segments);
          Fraction v = Fraction.of(row, segments);
          mesh.vertex(v.point(patch.column(u)), patch.normal(u, v), u.done(), v.left());
        }
      }
      mesh.grid(first, segments + 1);
    }
    return mesh.build(Topology.TRIANGLES);
  }

  private Vec3 normal(Fraction u, Fraction v) {
    Vec3 normal = tangentsCrossed(u, v);
    return normal.length() > 1e-6 ? normal.unit() : tangentsCrossed(u.nudged(), v.nudged()).unit();
  }

  /** The result's length is the sine of the angle between the tangents, or 0 if one vanishes. */
  private Vec3 tangentsCrossed(Fraction u, Fraction v) {
    List<Vec3> slopes = List.of(u.slope(row(0)), u.slope(row(1)), u.slope(row(2)), u.slope(row(3)));
    return v.point(slopes).unit().cross(v.slope(column(u)).unit());
  }

  /** Returns the control points of the curve that climbs the patch at {@code u}. */
  private List<Vec3> column(Fraction u) {
    return List.of(u.point(row(0)), u.point(row(1)), u.point(row(2)), u.point(row(3)));
  }

  private List<Vec3> row(int row) {
    return points.subList(4 * row, 4 * row + 4);
  }

  /** A parameter with its complement; {@code 1 - t} would round differently from the far end. */
  private record Fraction(double done, double left) {
    static Fraction of(int step, int steps) {
      return new Fraction((double) step / steps, (double) (steps - step) / steps);
    }

    Fraction nudged() {
      return new Fraction(done + NUDGE * (0.5 - done), left + NUDGE * (0.5 - left));
    }

    /** Evaluates a cubic curve; reversing both it and this fraction only swaps terms of sums. */
    Vec3 point(List<Vec3> curve) {
      if (isPinched(curve)) {
        return curve.get(0);
      }
      Vec3 ends =
          curve.get(0).times(left * left * left).plus(curve.get(3).times(done * done * done));
      Vec3 inner =
          curve.get(1).times(left * left * done).plus(curve.get(2).times(done * done * left));
      return ends.plus(inner.times(3));
    }

    /** Returns a third of a cubic curve's derivative. */
    Vec3 slope(List<Vec3> curve) {
      Vec3 start = curve.get(1).minus(curve.get(0)).times(left * left);
      Vec3 middle = curve.get(2).minus(curve.get(1)).times(2 * left * done);
      Vec3 end = curve.get(3).minus(curve.get(2)).times(done * done);
      return start.plus(middle).plus(end);
    }

    private static boolean isPinched(List<Vec3> curve) {
      for (int i = 1; i < 4; i++) {
        if (curve.get(i).minus(curve.get(0)).length() != 0) {
          return false;
        }
      }
      return true;
    }
  }
}
