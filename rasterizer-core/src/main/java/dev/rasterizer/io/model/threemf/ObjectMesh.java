package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.model.assembly.Origin;
import java.util.List;

/**
 * The triangles of an object.
 *
 * @param positions measured from the origin
 * @param properties for each triangle, the ID of a property group and an index in it for each
 *     corner; empty if no triangle has any
 * @param paint for each triangle up to the last painted one, a slicer's code for its paint, or ""
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record ObjectMesh(
    Origin origin, float[] positions, int[] corners, int[] properties, List<String> paint) {
  int triangleCount() {
    return corners.length / 3;
  }

  int group(int triangle) {
    return properties.length == 0 ? ThreeMfValues.NONE : properties[4 * triangle];
  }

  /** Returns the index of a corner's property in its triangle's group. */
  int entry(int triangle, int corner) {
    return properties[4 * triangle + 1 + corner];
  }
}
