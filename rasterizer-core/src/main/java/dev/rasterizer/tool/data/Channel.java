package dev.rasterizer.tool.data;

/** One kind of value that every pixel has. */
public enum Channel {
  DEPTH,
  IDS,
  NORMALS
}
