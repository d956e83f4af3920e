package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.math.Vec3;
import java.util.Optional;

/**
 * The flat parallelogram on which shadows fall.
 *
 * @param normal the unit direction of the side that the object stands on
 */
record Floor(Vec3 centre, Vec3 edgeU, Vec3 edgeV, Vec3 normal) {
  /** Returns the floor with these full sides, facing a point. */
  static Floor facing(Vec3 point, Vec3 centre, Vec3 edgeU, Vec3 edgeV) {
    Vec3 normal = edgeU.cross(edgeV).unit();
    if (!(normal.length() > 0)) {
      throw new IllegalArgumentException("edgeU and edgeV must not be zero or parallel");
    }
    return new Floor(
        centre, edgeU, edgeV, normal.times(normal.dot(point.minus(centre)) < 0 ? -1 : 1));
  }

  double heightOf(Vec3 point) {
    return point.minus(centre).dot(normal);
  }

  /** Returns whether a point of the floor's plane lies within its edges. */
  boolean contains(Vec3 point) {
    Vec3 offset = point.minus(centre);
    double halfArea = Math.abs(edgeU.cross(edgeV).dot(normal)) / 2;
    return Math.abs(offset.cross(edgeV).dot(normal)) <= halfArea
        && Math.abs(offset.cross(edgeU).dot(normal)) <= halfArea;
  }

  /** Returns where a point's shadow falls on the plane, unless the lamp is no higher than it. */
  Optional<Vec3> shadowOf(Vec3 point, Vec3 lamp) {
    double drop = heightOf(lamp) - heightOf(point);
    return drop > 0
        ? Optional.of(lamp.plus(point.minus(lamp).times(heightOf(lamp) / drop)))
        : Optional.empty();
  }
}
