package dev.rasterizer.tool.reconstruct;

/**
 * Fills cells until no two solid cells, and no two empty ones, meet only at an edge or a corner.
 * Every edge of the surface then has just two faces, as slicers and mesh editors expect.
 */
final class Pinches {
  private Pinches() {}

  static void fill(Voxels voxels) {
    Grid grid = voxels.grid();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int z = -1; z < grid.sizeZ(); z++) {
        for (int y = -1; y < grid.sizeY(); y++) {
          for (int x = -1; x < grid.sizeX(); x++) {
            changed |= fillBlock(voxels, x, y, z);
          }
        }
      }
    }
  }

  /** Fills one cell of a pinched block of 2×2×2. Bits 0, 1 and 2 of a cell's number are x, y, z. */
  private static boolean fillBlock(Voxels voxels, int x, int y, int z) {
    int solid = 0;
    for (int cell = 0; cell < 8; cell++) {
      solid |=
          voxels.isSolid(x + (cell & 1), y + ((cell >> 1) & 1), z + (cell >> 2)) ? 1 << cell : 0;
    }
    if (solid == 0 || (isOnePiece(solid) && isOnePiece(solid ^ 0xff))) {
      return false;
    }
    for (int cell = 0; cell < 8; cell++) {
      int cellX = x + (cell & 1);
      int cellY = y + ((cell >> 1) & 1);
      int cellZ = z + (cell >> 2);
      if (((besides(solid) & ~solid) & (1 << cell)) != 0
          && voxels.grid().contains(cellX, cellY, cellZ)) {
        voxels.set(cellX, cellY, cellZ, true);
        return true;
      }
    }
    return false;
  }

  private static boolean isOnePiece(int cells) {
    int piece = Integer.lowestOneBit(cells);
    for (int step = 0; step < 7; step++) {
      piece |= besides(piece) & cells;
    }
    return piece == cells;
  }

  /** Returns the cells of a block that share a face with some of the given ones. */
  private static int besides(int cells) {
    int inX = ((cells & 0x55) << 1) | ((cells & 0xaa) >> 1);
    int inY = ((cells & 0x33) << 2) | ((cells & 0xcc) >> 2);
    int inZ = ((cells & 0x0f) << 4) | ((cells & 0xf0) >> 4);
    return inX | inY | inZ;
  }
}
