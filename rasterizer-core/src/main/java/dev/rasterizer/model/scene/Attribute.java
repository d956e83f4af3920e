package dev.rasterizer.model.scene;

/** What a vertex may carry besides its position. */
public enum Attribute {
  /** Need not have length one. Triangles without normals are shaded flat. */
  NORMAL(3),
  /** (0,0) is the image's top-left corner. */
  UV0(2),
  UV1(2),
  /** Linear red, green, blue and alpha; it multiplies the base colour. */
  COLOR(4),
  /** As in glTF: a direction, and the sign of the bitangent {@code normal × tangent}. */
  TANGENT(4);

  private final int width;

  Attribute(int width) {
    this.width = width;
  }

  /** Returns the number of floats per vertex. */
  public int width() {
    return width;
  }
}
