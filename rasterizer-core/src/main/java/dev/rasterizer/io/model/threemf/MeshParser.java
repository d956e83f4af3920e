package dev.rasterizer.io.model.threemf;

import static dev.rasterizer.io.model.threemf.ThreeMfValues.NONE;

import dev.rasterizer.io.model.assembly.Origin;
import dev.rasterizer.io.xml.XmlReader;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the vertices and triangles of one mesh (3MF Core Specification, section 4.1). */
final class MeshParser {
  /** The code of a triangle that is painted all in one filament is no longer than this. */
  private static final int SHORT_CODE = 3;

  private final XmlReader xml;
  private final int objectGroup;
  private final int objectIndex;
  private final DoubleArrayList positions = new DoubleArrayList();
  private final IntArrayList corners = new IntArrayList();
  private final IntArrayList properties = new IntArrayList();
  private final List<String> paint = new ArrayList<>();
  private final Map<String, String> shortCodes = new HashMap<>();
  private final double[] vertex = new double[3];
  private final int[] triangle = new int[3];
  private final int[] property = new int[4];

  /** The object's property stands for those that its triangles lack. */
  MeshParser(XmlReader xml, int objectGroup, int objectIndex) {
    this.xml = xml;
    this.objectGroup = objectGroup;
    this.objectIndex = Math.max(0, objectIndex);
  }

  void readVertices() {
    for (; xml.nextChild(); xml.skip()) {
      if (xml.name().equals("vertex")) {
        readVertex();
      }
    }
  }

  void readTriangles() {
    // A closed surface has about two triangles for each vertex.
    corners.ensureCapacity(2 * positions.size());
    for (; xml.nextChild(); xml.skip()) {
      if (xml.name().equals("triangle")) {
        readTriangle();
      }
    }
  }

  /** Returns the mesh, or null if it has no triangles. */
  @Nullable ObjectMesh mesh() {
    if (corners.isEmpty()) {
      return null;
    }
    Origin origin = Origin.of(positions.elements(), corners.elements(), corners.size());
    float[] measured = origin.measure(positions.elements(), positions.size() / 3);
    return new ObjectMesh(origin, measured, corners.toIntArray(), properties.toIntArray(), paint);
  }

  private void readVertex() {
    int given = 0;
    for (int i = 0; i < xml.attributeCount(); i++) {
      String name = xml.attributeName(i);
      int axis = name.length() == 1 ? name.charAt(0) - 'x' : -1;
      if (axis >= 0 && axis < 3) {
        vertex[axis] = ThreeMfValues.number(xml, xml.attributeValue(i));
        given |= 1 << axis;
      }
    }
    if (given != 0b111) {
      throw ThreeMfValues.missing(xml, "x, y or z");
    }
    positions.addElements(positions.size(), vertex);
  }

  private void readTriangle() {
    Arrays.fill(triangle, NONE);
    Arrays.fill(property, NONE);
    for (int i = 0; i < xml.attributeCount(); i++) {
      switch (xml.attributeName(i)) {
        case "v1" -> triangle[0] = vertexIndex(i);
        case "v2" -> triangle[1] = vertexIndex(i);
        case "v3" -> triangle[2] = vertexIndex(i);
        case "pid" -> property[0] = optionalIndex(i);
        case "p1" -> property[1] = optionalIndex(i);
        case "p2" -> property[2] = optionalIndex(i);
        case "p3" -> property[3] = optionalIndex(i);
        case "paint_color", "mmu_segmentation" -> addPaint(xml.attributeValue(i));
        default -> {}
      }
    }
    if ((triangle[0] | triangle[1] | triangle[2]) < 0) {
      throw ThreeMfValues.missing(xml, "v1, v2 or v3");
    }
    addProperty();
    corners.addElements(corners.size(), triangle);
  }

  private int vertexIndex(int attribute) {
    int index = ThreeMfValues.index(xml, xml.attributeValue(attribute));
    if (3L * index >= positions.size()) {
      throw xml.error(
          "a triangle names vertex " + index + ", but its mesh has " + positions.size() / 3);
    }
    return index;
  }

  private int optionalIndex(int attribute) {
    return ThreeMfValues.optionalIndex(xml, xml.attributeValue(attribute));
  }

  private void addProperty() {
    if (property[0] == NONE) {
      property[0] = objectGroup;
    }
    if (property[0] == NONE && properties.isEmpty()) {
      return;
    }
    if (property[1] == NONE) {
      property[1] = property[0] == objectGroup ? objectIndex : 0;
    }
    if (property[2] == NONE || property[3] == NONE) {
      property[2] = property[1];
      property[3] = property[1];
    }
    while (properties.size() < corners.size() / 3 * 4) {
      properties.add(NONE);
    }
    properties.addElements(properties.size(), property);
  }

  private void addPaint(String code) {
    if (code.isEmpty() || paint.size() > corners.size() / 3) {
      return;
    }
    while (paint.size() < corners.size() / 3) {
      paint.add("");
    }
    paint.add(code.length() > SHORT_CODE ? code : shortCodes.computeIfAbsent(code, same -> same));
  }
}
