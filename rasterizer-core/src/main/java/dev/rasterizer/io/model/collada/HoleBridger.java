package dev.rasterizer.io.model.collada;

import dev.rasterizer.math.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Joins a polygon's holes to its outline by cuts of no width, so that ear clipping can fill it.
 * Holes are taken from right to left, as in Eberly's "Triangulation by Ear Clipping": a cut that
 * runs rightwards from a hole's rightmost corner then cannot meet a hole that is still loose.
 */
final class HoleBridger {
  private final double[] positions;
  private final ColladaDocument document;

  /** A corner seen along the polygon's normal, and where its tuple starts among the indices. */
  private record Corner(double x, double y, int tuple) {
    boolean isAt(Corner other) {
      return x == other.x && y == other.y;
    }

    double distanceSquared(Corner other) {
      return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y);
    }
  }

  /** Ties go to the higher corner, so that no cut runs along a hole's own upright edge. */
  private static final Comparator<Corner> RIGHTWARDS =
      (a, b) -> a.isAt(b) ? 0 : a.x > b.x || (a.x == b.x && a.y > b.y) ? 1 : -1;

  HoleBridger(double[] positions, ColladaDocument document) {
    this.positions = positions;
    this.document = document;
  }

  /** Returns one outline for a polygon of a primitive. Corners are the starts of their tuples. */
  int[] bridge(int[] outline, List<int[]> holes, ColladaElement primitive) {
    document.spend(primitive.size(), primitive);
    int offset = ColladaInputs.input(primitive, "VERTEX").count("offset", 0);
    List<Vec3> points = points(outline, offset, primitive);
    Vec3 normal = normal(points).unit();
    if (!(normal.length() > 0)) {
      return outline;
    }
    List<List<Corner>> rings = new ArrayList<>();
    for (int[] hole : holes) {
      List<Vec3> rim = points(hole, offset, primitive);
      double turn = normal(rim).dot(normal);
      if (turn != 0 && Double.isFinite(turn)) {
        rings.add(clockwiseFromRightmost(flatten(hole, rim, normal), turn > 0));
      }
    }
    rings.sort((a, b) -> RIGHTWARDS.compare(b.get(0), a.get(0)));
    List<Corner> joined = flatten(outline, points, normal);
    for (List<Corner> ring : rings) {
      int at = cutEnd(joined, ring.get(0), primitive);
      if (at >= 0) {
        ring.add(ring.get(0));
        ring.add(joined.get(at));
        joined.addAll(at + 1, ring);
      }
    }
    return joined.stream().mapToInt(Corner::tuple).toArray();
  }

  private List<Vec3> points(int[] ring, int offset, ColladaElement primitive) {
    List<Vec3> points = new ArrayList<>();
    for (int tuple : ring) {
      int row = primitive.indices().get(tuple + offset);
      int at = 3 * ColladaGeometry.checkedVertex(row, positions.length / 3, primitive);
      points.add(new Vec3(positions[at], positions[at + 1], positions[at + 2]));
    }
    return points;
  }

  private static Vec3 normal(List<Vec3> ring) {
    Vec3 sum = Vec3.ZERO;
    for (int i = 2; i < ring.size(); i++) {
      sum = sum.plus(ring.get(i - 1).minus(ring.get(0)).cross(ring.get(i).minus(ring.get(0))));
    }
    return sum;
  }

  /** Drops the axis nearest the normal, and keeps the outline anticlockwise. */
  private static List<Corner> flatten(int[] ring, List<Vec3> points, Vec3 normal) {
    double[] along = {normal.x(), normal.y(), normal.z()};
    int axis = Math.abs(along[0]) > Math.abs(along[1]) ? 0 : 1;
    axis = Math.abs(along[2]) > Math.abs(along[axis]) ? 2 : axis;
    int across = (axis + (along[axis] > 0 ? 1 : 2)) % 3;
    List<Corner> corners = new ArrayList<>();
    for (int i = 0; i < ring.length; i++) {
      double[] point = {points.get(i).x(), points.get(i).y(), points.get(i).z()};
      corners.add(new Corner(point[across], point[3 - axis - across], ring[i]));
    }
    return corners;
  }

  private static List<Corner> clockwiseFromRightmost(List<Corner> ring, boolean reverse) {
    int first = 0;
    for (int i = 1; i < ring.size(); i++) {
      first = RIGHTWARDS.compare(ring.get(i), ring.get(first)) > 0 ? i : first;
    }
    List<Corner> turned = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      turned.add(ring.get(Math.floorMod(reverse ? first - i : first + i, ring.size())));
    }
    return turned;
  }

  /** Returns the nearest corner to the right that a hole's corner can see, or -1. */
  private int cutEnd(List<Corner> outline, Corner from, ColladaElement primitive) {
    boolean[] tried = new boolean[outline.size()];
    while (true) {
      document.spend(1 + outline.size() / 16, primitive);
      int nearest = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < tried.length; i++) {
        Corner corner = outline.get(i);
        double distance = corner.distanceSquared(from);
        if (!tried[i]
            && distance < least
            && RIGHTWARDS.compare(corner, from) >= 0
            && opensTo(outline, i, from)) {
          nearest = i;
          least = distance;
        }
      }
      if (nearest < 0 || isClear(outline, from, outline.get(nearest))) {
        return nearest;
      }
      tried[nearest] = true;
    }
  }

  /** Whether a point lies in a corner's inner angle; it tells the two sides of a cut apart. */
  private static boolean opensTo(List<Corner> outline, int index, Corner point) {
    Corner before = outline.get((index + outline.size() - 1) % outline.size());
    Corner corner = outline.get(index);
    Corner after = outline.get((index + 1) % outline.size());
    boolean leftOfFirst = turn(before, corner, point) > 0;
    boolean leftOfSecond = turn(corner, after, point) > 0;
    boolean convex = turn(before, corner, after) > 0;
    return corner.isAt(point)
        || (convex ? leftOfFirst && leftOfSecond : leftOfFirst || leftOfSecond);
  }

  private static boolean isClear(List<Corner> outline, Corner from, Corner to) {
    Corner a = outline.get(outline.size() - 1);
    for (Corner b : outline) {
      if (!a.isAt(to)
          && !b.isAt(to)
          && turn(from, to, a) * turn(from, to, b) <= 0
          && turn(a, b, from) * turn(a, b, to) < 0) {
        return false;
      }
      a = b;
    }
    return true;
  }

  private static double turn(Corner a, Corner b, Corner c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  }
}
