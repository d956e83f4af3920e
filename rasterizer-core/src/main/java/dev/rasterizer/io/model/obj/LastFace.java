package dev.rasterizer.io.model.obj;

import dev.rasterizer.math.Vec3;
import java.util.function.IntUnaryOperator;

/**
 * Judges a face with which a file ends in mid-line. Many whole files lack their last line break, so
 * it counts as cut off only if it is also unlike the faces before it.
 */
final class LastFace {
  /** It takes this many faces to show what a file's faces are like. */
  private static final int FEWEST_OTHERS = 4;

  private final ObjGeometry geometry;
  private final int face;
  private final int from;
  private final int to;

  /** Takes the geometry's last element, whose positions are known to be in range. */
  LastFace(ObjGeometry geometry) {
    this.geometry = geometry;
    this.face = geometry.elementCount() - 1;
    this.from = geometry.start(face);
    this.to = geometry.end(face);
  }

  boolean looksCutOff() {
    return lostAnIndex() || (face >= FEWEST_OTHERS && (lostACorner() || lostADigit()));
  }

  private boolean lostAnIndex() {
    return lastAloneLacks(geometry::uv) || lastAloneLacks(geometry::normal);
  }

  private boolean lastAloneLacks(IntUnaryOperator index) {
    for (int corner = from; corner < to; corner++) {
      if ((index.applyAsInt(corner) == ObjGeometry.ABSENT) != (corner == to - 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean lostACorner() {
    for (int other = 0; other < face; other++) {
      if (geometry.end(other) - geometry.start(other) <= to - from) {
        return false;
      }
    }
    return true;
  }

  /** A number that has lost digits names an early vertex, which is seldom a neighbour. */
  private boolean lostADigit() {
    int last = geometry.cornerPositions.getInt(to - 1) + 1;
    if (5L * last > geometry.cornerPositions.getInt(to - 2) + 1) {
      return false;
    }
    double longest = 0;
    for (int other = 0; other < face; other++) {
      int end = geometry.end(other);
      for (int corner = geometry.start(other), before = end - 1; corner < end; before = corner++) {
        longest = Math.max(longest, distance(before, corner));
      }
    }
    return distance(to - 2, to - 1) > 1.5 * longest;
  }

  private double distance(int corner, int other) {
    return position(corner).minus(position(other)).length();
  }

  private Vec3 position(int corner) {
    double[] positions = geometry.positions.elements();
    int at = 3 * geometry.cornerPositions.getInt(corner);
    return new Vec3(positions[at], positions[at + 1], positions[at + 2]);
  }
}
