package dev.rasterizer.io.model.collada;

import java.util.List;

/** A geometry's positions and corners, perhaps posed by a controller. */
final class ColladaShape {
  final ColladaElement geometry;
  final double[] positions;
  final List<ColladaGroup> groups;

  /** Whether a skin's joints have put it in the model's space, so that its node plays no part. */
  final boolean placed;

  ColladaShape(
      ColladaElement geometry, double[] positions, List<ColladaGroup> groups, boolean placed) {
    this.geometry = geometry;
    this.positions = positions;
    this.groups = groups;
    this.placed = placed;
  }

  /** Returns about how many values a copy of this shape holds. */
  long size() {
    long size = positions.length;
    for (ColladaGroup group : groups) {
      size += 16 + 3L * group.vertices().length;
    }
    return size;
  }
}
