package dev.rasterizer.io.model.obj;

import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an OBJ file lists, before it is made into meshes. An element is a face, a polyline or a set
 * of points: a range of corners. Lists that few files need stop at their last given entry.
 */
final class ObjGeometry {
  /** A corner's texture coordinate or normal when it has none. */
  static final int ABSENT = -1;

  /** The smoothing group of a flat face. */
  static final int FLAT = 0;

  /** Consecutive elements of one kind and material, from {@code first} up to the next run's. */
  record Run(Topology topology, @Nullable String material, int first) {}

  final DoubleArrayList positions = new DoubleArrayList();

  /** Three channels as written for each position; NaN for one that has no colour. */
  final FloatArrayList colors = new FloatArrayList();

  final FloatArrayList uvs = new FloatArrayList();
  final FloatArrayList normals = new FloatArrayList();
  final IntArrayList cornerPositions = new IntArrayList();
  final List<Run> runs = new ArrayList<>();
  final Groups groups = new Groups();

  /** These two hold an index plus one, so that the zeros that fill gaps mean ABSENT. */
  private final IntArrayList cornerUvs = new IntArrayList();

  private final IntArrayList cornerNormals = new IntArrayList();
  private final IntArrayList elementEnds = new IntArrayList();
  private final IntArrayList elementGroups = new IntArrayList();

  int positionCount() {
    return positions.size() / 3;
  }

  int uvCount() {
    return uvs.size() / 2;
  }

  int normalCount() {
    return normals.size() / 3;
  }

  int cornerCount() {
    return cornerPositions.size();
  }

  int elementCount() {
    return elementEnds.size();
  }

  int start(int element) {
    return element == 0 ? 0 : elementEnds.getInt(element - 1);
  }

  int end(int element) {
    return elementEnds.getInt(element);
  }

  /** Counts what some elements make: each corner, after the first one or two, adds a primitive. */
  int primitiveCount(Topology topology, int from, int to) {
    return start(to) - start(from) - (topology.corners() - 1) * (to - from);
  }

  /** Returns the element after a run's last. */
  int endOfRun(int run) {
    return run + 1 < runs.size() ? runs.get(run + 1).first() : elementCount();
  }

  int group(int element) {
    return get(elementGroups, element);
  }

  boolean hasGroups() {
    return !elementGroups.isEmpty();
  }

  int uv(int corner) {
    return get(cornerUvs, corner) - 1;
  }

  int normal(int corner) {
    return get(cornerNormals, corner) - 1;
  }

  void setUv(int corner, int uv) {
    set(cornerUvs, corner, uv + 1);
  }

  void setNormal(int corner, int normal) {
    set(cornerNormals, corner, normal + 1);
  }

  /** Ends an element at the last corner added. */
  void addElement(int group) {
    if (group != FLAT) {
      set(elementGroups, elementCount(), group);
    }
    elementEnds.add(cornerCount());
  }

  /** Forgets the corners added since the last element. */
  void dropCorners() {
    int kept = start(elementCount());
    cornerPositions.size(kept);
    cornerUvs.size(Math.min(kept, cornerUvs.size()));
    cornerNormals.size(Math.min(kept, cornerNormals.size()));
  }

  /** Returns the new normal's index. */
  int addNormal(double x, double y, double z) {
    normals.add((float) x);
    normals.add((float) y);
    normals.add((float) z);
    return normalCount() - 1;
  }

  /** Makes ABSENT each texture coordinate and normal that is not there or is of no use. */
  void dropBadReferences() {
    boolean[] usable = new boolean[normalCount() + 1];
    for (int normal = 0; normal < normalCount(); normal++) {
      float size = size(normals.elements(), 3 * normal);
      usable[normal + 1] = size > 0 && Float.isFinite(size);
    }
    int[] references = cornerNormals.elements();
    for (int corner = 0, count = cornerNormals.size(); corner < count; corner++) {
      if (references[corner] >= usable.length || !usable[references[corner]]) {
        references[corner] = 0;
      }
    }
    references = cornerUvs.elements();
    for (int corner = 0, count = cornerUvs.size(), last = uvCount(); corner < count; corner++) {
      if (references[corner] > last) {
        references[corner] = 0;
      }
    }
  }

  static float size(float[] vectors, int at) {
    return Math.abs(vectors[at]) + Math.abs(vectors[at + 1]) + Math.abs(vectors[at + 2]);
  }

  private static int get(IntArrayList list, int index) {
    return index < list.size() ? list.elements()[index] : 0;
  }

  private static void set(IntArrayList list, int index, int value) {
    while (list.size() <= index) {
      list.add(0);
    }
    list.elements()[index] = value;
  }
}
