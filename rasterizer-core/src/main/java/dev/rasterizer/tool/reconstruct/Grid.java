package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;

/**
 * A box of cubic cells, numbered along x, then y, then z.
 *
 * @param origin the box's lowest corner
 */
record Grid(Vec3 origin, double cellSize, int sizeX, int sizeY, int sizeZ) {
  /** Cells along one side; it keeps the numbers of cells and of corners within an int. */
  static final int MAX_CELLS = 512;

  /** Returns a grid that covers a box, with {@code cells} along its longest side. */
  static Grid over(Bounds box, int cells) {
    Vec3 size = box.max().minus(box.min());
    if (!(size.x() > 0 && size.y() > 0 && size.z() > 0 && Double.isFinite(size.length()))) {
      throw new IllegalArgumentException("max must be greater than min in x, y and z");
    }
    double cellSize = Math.max(size.x(), Math.max(size.y(), size.z())) / cells;
    return new Grid(
        box.min(),
        cellSize,
        along(size.x(), cellSize),
        along(size.y(), cellSize),
        along(size.z(), cellSize));
  }

  private static int along(double length, double cellSize) {
    // Rounding must not add a cell to a side that is a whole number of them.
    return Math.max(1, (int) Math.ceil(length / cellSize - 1e-6));
  }

  /** Returns the place with these coordinates, counted in cells from the origin. */
  Vec3 at(double x, double y, double z) {
    return origin.plus(new Vec3(x, y, z).times(cellSize));
  }

  Bounds bounds() {
    return new Bounds(origin, at(sizeX, sizeY, sizeZ));
  }

  boolean contains(int x, int y, int z) {
    return x >= 0 && x < sizeX && y >= 0 && y < sizeY && z >= 0 && z < sizeZ;
  }
}
