package dev.rasterizer.io.model.collada;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One {@code <triangles>}, {@code <polylist>} or the like, as a list of polygons or of line
 * segments: COLLADA 1.5, chapter 5, "Geometry".
 */
final class ColladaPrimitive {
  private final ColladaElement element;
  private final ColladaIndices indices;
  private final int stride;

  /** For each corner, where its tuple starts among the indices. */
  private final IntArrayList corners = new IntArrayList();

  private final IntArrayList polygonEnds = new IntArrayList();

  ColladaPrimitive(ColladaElement element, HoleBridger bridger, ColladaDocument document) {
    this.element = element;
    this.indices = element.indices();
    this.stride = ColladaInputs.stride(element);
    switch (element.name()) {
      case "triangles" -> readEvenly(3, true);
      // Some versions of SketchUp count more lines than they write.
      case "lines" -> readEvenly(2, !document.exporter().isSketchUp());
      case "polylist" -> readPolylist();
      default -> readLists(bridger);
    }
  }

  static boolean isPrimitive(ColladaElement element) {
    return switch (element.name()) {
      case "triangles", "polylist", "polygons", "trifans", "tristrips" -> true;
      default -> isLines(element);
    };
  }

  static boolean isLines(ColladaElement element) {
    return element.is("lines") || element.is("linestrips");
  }

  int cornerCount() {
    return corners.size();
  }

  /** Returns, for each polygon or segment, the corner after its last. */
  IntArrayList polygonEnds() {
    return polygonEnds;
  }

  /** Returns a corner's index for the inputs at an offset. */
  int index(int corner, int offset) {
    return indices.get(corners.getInt(corner) + offset);
  }

  private void readEvenly(int size, boolean checked) {
    int count = indices.size() / stride / size;
    if (checked) {
      element.checkCount(count, element.name());
    }
    corners.ensureCapacity(count * size);
    polygonEnds.ensureCapacity(count);
    for (int i = 0; i < count; i++) {
      addPolygon(i * size * stride, size);
    }
  }

  private void readPolylist() {
    ColladaElement vcount = element.child("vcount");
    if (vcount == null) {
      readEvenly(3, true);
      return;
    }
    ColladaIndices sizes = vcount.indices();
    element.checkCount(sizes.size(), "polygons");
    int tuples = indices.size() / stride;
    for (int i = 0, used = 0; i < sizes.size(); i++) {
      int size = sizes.get(i);
      if (size < 0 || size > tuples - used) {
        if (size >= 0 && i >= element.count("count", sizes.size())) {
          return;
        }
        throw vcount.error("asks for more than the " + tuples + " corners that <p> holds");
      }
      addPolygon(used * stride, size);
      used += size;
    }
  }

  /** Reads the kinds that have one {@code <p>} for each polygon, fan or strip. */
  private void readLists(HoleBridger bridger) {
    for (int list = 0; list < indices.lists(); list++) {
      int start = indices.start(list);
      int size = (indices.end(list) - start) / stride;
      if (element.is("linestrips")) {
        for (int i = 0; i + 1 < size; i++) {
          addPolygon(start + i * stride, 2);
        }
      } else if (!element.is("polygons")) {
        addFanOrStrip(start, size);
      } else if (!indices.isHole(list)) {
        addOutline(list, bridger);
      }
    }
    // Some exporters count the triangles in strips and fans, not the strips and fans.
    int present = Math.max(indices.lists() - indices.holes(), polygonEnds.size());
    element.checkCount(present, element.name());
  }

  private void addFanOrStrip(int start, int size) {
    boolean fan = element.is("trifans");
    for (int i = 0; i + 2 < size; i++) {
      int odd = i & 1;
      corners.add(start + (fan ? 0 : i + odd) * stride);
      corners.add(start + (fan ? i + 1 : i + 1 - odd) * stride);
      corners.add(start + (i + 2) * stride);
      polygonEnds.add(corners.size());
    }
  }

  private void addOutline(int list, HoleBridger bridger) {
    List<int[]> holes = new ArrayList<>();
    for (int next = list + 1; indices.isHole(next); next++) {
      holes.add(ring(next));
    }
    int[] outline = ring(list);
    if (!holes.isEmpty()) {
      outline = bridger.bridge(outline, holes, element);
    }
    corners.addElements(corners.size(), outline);
    polygonEnds.add(corners.size());
  }

  private int[] ring(int list) {
    int start = indices.start(list);
    int[] ring = new int[(indices.end(list) - start) / stride];
    Arrays.setAll(ring, corner -> start + corner * stride);
    return ring;
  }

  private void addPolygon(int start, int size) {
    for (int i = 0; i < size; i++) {
      corners.add(start + i * stride);
    }
    polygonEnds.add(corners.size());
  }
}
