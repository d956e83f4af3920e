package dev.rasterizer.io.model.fbx;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The polygons of a mesh, or the runs of a line: lists of corners that each name a vertex. */
final class FbxPolygons {
  /** The vertex of each corner. */
  final int[] vertices;

  /** For each polygon, the corner after its last. */
  final int[] ends;

  /** Reads a list of indices in which the last of each polygon has its bits inverted. */
  FbxPolygons(FbxRecord list, int vertexCount, FbxInput input) {
    vertices = list.ints();
    IntArrayList found = new IntArrayList();
    for (int corner = 0; corner < vertices.length; corner++) {
      int written = vertices[corner];
      vertices[corner] = written < 0 ? ~written : written;
      if (vertices[corner] >= vertexCount) {
        throw input.error(
            list.offset(),
            list.name() + " names vertex " + vertices[corner] + ", but there are " + vertexCount);
      }
      if (written < 0 || corner == vertices.length - 1) {
        found.add(corner + 1);
      }
    }
    ends = found.toIntArray();
  }

  int count() {
    return ends.length;
  }

  int start(int polygon) {
    return polygon == 0 ? 0 : ends[polygon - 1];
  }

  int size(int polygon) {
    return ends[polygon] - start(polygon);
  }

  /** Returns the corner that follows one round its polygon. */
  int next(int polygon, int corner) {
    return corner + 1 < ends[polygon] ? corner + 1 : start(polygon);
  }

  /** Returns the polygon of each corner. */
  int[] owners() {
    int[] owners = new int[vertices.length];
    for (int polygon = 0; polygon < ends.length; polygon++) {
      Arrays.fill(owners, start(polygon), ends[polygon], polygon);
    }
    return owners;
  }
}
