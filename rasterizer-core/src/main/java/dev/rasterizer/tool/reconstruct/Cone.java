package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import java.util.Optional;
import java.util.function.Function;

/**
 * The lines from one lamp, or from the camera, to the spots of floor that they are seen to reach.
 */
final class Cone {
  private final Function<Vec3, Optional<Vec3>> pixelFromWorld;
  private final int width;
  private final int height;

  /** For each corner of a pixel, the number of clear pixels above it and to its left. */
  private final int[] clearBefore;

  /**
   * Makes a cone.
   *
   * @param pixelFromWorld where in the picture the line through a point meets the floor
   * @param clear the pixels whose lines are known to be empty
   */
  Cone(Function<Vec3, Optional<Vec3>> pixelFromWorld, Mask clear) {
    this.pixelFromWorld = pixelFromWorld;
    width = clear.width();
    height = clear.height();
    clearBefore = new int[(width + 1) * (height + 1)];
    for (int y = 0; y < height; y++) {
      int inRow = 0;
      for (int x = 0; x < width; x++) {
        inRow += clear.has(y * width + x) ? 1 : 0;
        clearBefore[(y + 1) * (width + 1) + x + 1] = clearBefore(x + 1, y) + inRow;
      }
    }
  }

  /** Empties the cells through which every line is clear, so that no thin part is cut off. */
  void carve(Voxels voxels, Workers workers) {
    Grid grid = voxels.grid();
    workers.forEach(
        grid.sizeZ(),
        (worker, z) -> {
          for (int y = 0; y < grid.sizeY(); y++) {
            carveRow(voxels, y, z);
          }
        });
  }

  private void carveRow(Voxels voxels, int y, int z) {
    Grid grid = voxels.grid();
    // Neighbours share a face, so most faces are projected only once.
    Bounds shared = null;
    for (int x = 0; x < grid.sizeX(); x++) {
      if (!voxels.isSolid(x, y, z)) {
        shared = null;
        continue;
      }
      Bounds left = shared == null ? footprint(grid, x, y, z) : shared;
      shared = footprint(grid, x + 1, y, z);
      if (!left.isEmpty() && !shared.isEmpty() && isClear(left.union(shared))) {
        voxels.set(x, y, z, false);
      }
    }
  }

  /** Returns the pixels round a cell's lower face in x, or none if a corner has no pixel. */
  private Bounds footprint(Grid grid, int x, int y, int z) {
    Bounds box = Bounds.EMPTY;
    for (int corner = 0; corner < 4; corner++) {
      Optional<Vec3> pixel = pixelFromWorld.apply(grid.at(x, y + (corner & 1), z + (corner >> 1)));
      if (pixel.isEmpty() || !pixel.get().isFinite()) {
        return Bounds.EMPTY;
      }
      box = box.with(pixel.get());
    }
    return box;
  }

  private boolean isClear(Bounds box) {
    if (box.min().x() < 0
        || box.min().y() < 0
        || box.max().x() >= width
        || box.max().y() >= height) {
      return false;
    }
    int left = (int) box.min().x();
    int top = (int) box.min().y();
    int right = (int) box.max().x() + 1;
    int bottom = (int) box.max().y() + 1;
    int clear =
        clearBefore(right, bottom)
            - clearBefore(left, bottom)
            - clearBefore(right, top)
            + clearBefore(left, top);
    return clear == (right - left) * (bottom - top);
  }

  private int clearBefore(int x, int y) {
    return clearBefore[y * (width + 1) + x];
  }
}
