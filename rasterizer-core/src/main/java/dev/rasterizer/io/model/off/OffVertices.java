package dev.rasterizer.io.model.off;

import java.util.Arrays;
import java.util.function.Consumer;

/** The vertices of an OFF file: positions, and whatever numbers follow each. */
final class OffVertices {
  private static final int ABSENT = -1;

  final int count;
  final double[] positions;
  private final OffHeader header;
  private final int dimension;
  private final int width;
  private final float[] extras;
  private final double[] weights;
  private int normalColumn = ABSENT;
  private int colorColumn = ABSENT;
  private int colorChannels;
  private int uvColumn = ABSENT;

  OffVertices(OffHeader header, int dimension, int count, int extraColumns) {
    this.header = header;
    this.dimension = dimension;
    this.count = count;
    this.width = extraColumns;
    this.positions = new double[Math.multiplyExact(3, count)];
    this.extras = new float[Math.multiplyExact(width, count)];
    this.weights = new double[header.homogeneous() ? count : 0];
  }

  /** Takes all the numbers of one vertex. */
  void set(int vertex, double[] row) {
    System.arraycopy(row, 0, positions, 3 * vertex, Math.min(3, dimension));
    if (header.homogeneous()) {
      weights[vertex] = row[dimension];
    }
    for (int column = 0; column < width; column++) {
      extras[width * vertex + column] = (float) row[row.length - width + column];
    }
  }

  /**
   * Divides by the homogeneous coordinate. One that reaches zero or changes sign is a coordinate
   * like the others, as in files of 4D polytopes.
   */
  void project(Consumer<String> warnings) {
    boolean homogeneous =
        Arrays.stream(weights).allMatch(weight -> weight > 0)
            || Arrays.stream(weights).allMatch(weight -> weight < 0);
    for (int at = 0; homogeneous && at < 3 * weights.length; at++) {
      positions[at] /= weights[at / 3];
    }
    int coordinates = dimension + (homogeneous ? 0 : 1);
    if (coordinates > 3) {
      warnings.accept("its vertices have " + coordinates + " coordinates; the first 3 are drawn");
    }
  }

  /**
   * Works out which columns are what. Geomview has the normal before the colour and MeshLab after
   * it, and some scripts add one or the other with no word in the keyword.
   */
  void assignColumns(Consumer<String> warnings) {
    boolean undeclared = header.extraColumns() == 0 && (width == 3 || width == 4);
    boolean normals = width >= 3 && (header.hasNormals() || (undeclared && holdsNormals(0)));
    int left = width - (normals ? 3 : 0);
    if (header.textured() && left >= 2) {
      uvColumn = width - 2;
      left -= 2;
    }
    boolean colors = header.colored() || (undeclared && !normals && holdsLevels());
    colorChannels = colors && left != 2 ? Math.min(4, left) : 0;
    boolean colorFirst = !normals || (!holdsNormals(0) && holdsNormals(colorChannels));
    normalColumn = !normals ? ABSENT : colorFirst ? colorChannels : 0;
    colorColumn = colorChannels == 0 ? ABSENT : colorFirst ? 0 : 3;
    String unexplained = "its vertices have numbers that the keyword does not explain; ";
    if (undeclared && (normals || colors)) {
      warnings.accept(unexplained + "taking them for " + (normals ? "normals" : "colours"));
    } else if (left > colorChannels) {
      warnings.accept(unexplained + "ignoring them");
    }
  }

  float[] normals() {
    return columns(normalColumn, 3);
  }

  float[] uvs() {
    float[] uvs = columns(uvColumn, 2);
    for (int at = 1; at < uvs.length; at += 2) {
      uvs[at] = 1 - uvs[at];
    }
    return uvs;
  }

  /** Returns four numbers for each vertex, NaN where they are not given; or none. */
  float[] colors() {
    float[] colors = OffColors.blank(colorColumn == ABSENT ? 0 : count);
    for (int vertex = 0; vertex < colors.length / 4; vertex++) {
      System.arraycopy(extras, width * vertex + colorColumn, colors, 4 * vertex, colorChannels);
    }
    return colors;
  }

  private float[] columns(int first, int columns) {
    float[] table = new float[first == ABSENT ? 0 : columns * count];
    for (int vertex = 0; vertex < table.length / columns; vertex++) {
      System.arraycopy(extras, width * vertex + first, table, columns * vertex, columns);
    }
    return table;
  }

  /** Returns whether three columns mostly hold vectors of length one. */
  private boolean holdsNormals(int first) {
    int units = 0;
    for (int at = first; at < extras.length; at += width) {
      float x = extras[at];
      float y = extras[at + 1];
      float z = extras[at + 2];
      units += Math.abs(x * x + y * y + z * z - 1) < 0.02 ? 1 : 0;
    }
    return units > count / 2;
  }

  private boolean holdsLevels() {
    for (float value : extras) {
      if (value < 0 || value > 255) {
        return false;
      }
    }
    return true;
  }
}
