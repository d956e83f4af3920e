package dev.rasterizer.io.model.points;

/** The first column of a table's colours, of its normals and of its intensity, or ABSENT. */
record ColumnRoles(int color, int normal, int intensity) {
  static final int ABSENT = -1;
}
