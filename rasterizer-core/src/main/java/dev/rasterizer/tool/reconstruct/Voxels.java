package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.math.Vec3;
import java.util.BitSet;

/** The cells of a grid that are solid. Different threads may change different layers of z. */
final class Voxels {
  private final Grid grid;
  private final BitSet[] layers;

  /** Starts with every cell that reaches above the floor. */
  Voxels(Grid grid, Floor floor) {
    this.grid = grid;
    Vec3 up = floor.normal();
    double centreToTop =
        grid.cellSize() * (Math.abs(up.x()) + Math.abs(up.y()) + Math.abs(up.z())) / 2;
    layers = new BitSet[grid.sizeZ()];
    for (int z = 0; z < layers.length; z++) {
      layers[z] = new BitSet(grid.sizeX() * grid.sizeY());
      for (int y = 0; y < grid.sizeY(); y++) {
        for (int x = 0; x < grid.sizeX(); x++) {
          double top = floor.heightOf(grid.at(x + 0.5, y + 0.5, z + 0.5)) + centreToTop;
          set(x, y, z, top > 1e-6 * grid.cellSize());
        }
      }
    }
  }

  Grid grid() {
    return grid;
  }

  /** Returns whether a cell is solid; those outside the grid are not. */
  boolean isSolid(int x, int y, int z) {
    return grid.contains(x, y, z) && layers[z].get(y * grid.sizeX() + x);
  }

  void set(int x, int y, int z, boolean solid) {
    layers[z].set(y * grid.sizeX() + x, solid);
  }

  int count() {
    int count = 0;
    for (BitSet layer : layers) {
      count += layer.cardinality();
    }
    return count;
  }
}
