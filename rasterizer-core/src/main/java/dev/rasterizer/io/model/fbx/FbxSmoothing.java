package dev.rasterizer.io.model.fbx;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the corners that share a normal, from a mesh's soft edges or its smoothing groups. */
final class FbxSmoothing {
  private final FbxPolygons polygons;
  private final int[] owners;

  /** A union-find forest over the corners. */
  private final int[] parents;

  /** For each edge, the first corner from which a polygon runs along it. */
  private final Long2IntOpenHashMap firstCorners = new Long2IntOpenHashMap();

  private FbxSmoothing(FbxPolygons polygons) {
    this.polygons = polygons;
    owners = polygons.owners();
    parents = new int[owners.length];
    Arrays.setAll(parents, corner -> corner);
    for (int corner = 0; corner < owners.length; corner++) {
      firstCorners.putIfAbsent(edge(corner), corner);
    }
  }

  /** Returns for each corner one that stands for its group, or null if all is flat. */
  static int @Nullable [] groups(FbxRecord geometry, FbxPolygons polygons) {
    FbxRecord element = geometry.child("LayerElementSmoothing");
    int[] values = element.child("Smoothing").ints();
    if (Arrays.stream(values).allMatch(value -> value == 0)) {
      return null;
    }
    FbxSmoothing smoothing = new FbxSmoothing(polygons);
    switch (element.child("MappingInformationType").text(0)) {
      case "ByEdge" -> smoothing.joinAcrossSoftEdges(values, geometry.child("Edges").ints());
      case "AllSame" -> smoothing.joinWithinGroups(new int[] {values[0]});
      default -> smoothing.joinWithinGroups(values);
    }
    int[] groups = new int[polygons.vertices.length];
    Arrays.setAll(groups, smoothing::root);
    return groups;
  }

  /** An edge is listed as the corner that it starts from. Without the list, they come as met. */
  private void joinAcrossSoftEdges(int[] soft, int[] edgeCorners) {
    int[] listed = edgeCorners;
    if (listed.length == 0) {
      listed = firstCorners.values().toIntArray();
      Arrays.sort(listed);
    }
    boolean[] softFrom = new boolean[owners.length];
    for (int i = 0; i < Math.min(soft.length, listed.length); i++) {
      if (soft[i] != 0 && listed[i] >= 0 && listed[i] < owners.length) {
        softFrom[firstCorners.get(edge(listed[i]))] = true;
      }
    }
    for (int corner = 0; corner < owners.length; corner++) {
      int first = firstCorners.get(edge(corner));
      if (softFrom[first]) {
        joinAlongEdge(corner, first);
      }
    }
  }

  /** Each bit of a polygon's mask is a group. The last mask serves any polygons after it. */
  private void joinWithinGroups(int[] masks) {
    int last = masks.length - 1;
    for (int corner = 0; corner < owners.length; corner++) {
      int first = firstCorners.get(edge(corner));
      if ((masks[Math.min(last, owners[corner])] & masks[Math.min(last, owners[first])]) != 0) {
        joinAlongEdge(corner, first);
      }
    }
  }

  private void joinAlongEdge(int a, int b) {
    boolean sameWay = polygons.vertices[a] == polygons.vertices[b];
    join(a, sameWay ? b : next(b));
    join(next(a), sameWay ? next(b) : b);
  }

  private void join(int a, int b) {
    int root = root(b);
    parents[root(a)] = root;
  }

  private int root(int corner) {
    int at = corner;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  private int next(int corner) {
    return polygons.next(owners[corner], corner);
  }

  private long edge(int corner) {
    int from = polygons.vertices[corner];
    int to = polygons.vertices[next(corner)];
    return (long) Math.min(from, to) << 32 | Math.max(from, to);
  }
}
