package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The closed surface round solid cells, facing outwards, with its stair steps eased. */
final class HullSurface {
  private static final int EASING_ROUNDS = 6;

  /** How far easing may move a vertex along each axis, in cells. */
  private static final float LEEWAY = 0.5f;

  /** For each side of a cell, its corners anticlockwise from outside; bits are x, y and z. */
  private static final int[][] SIDES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };

  private final Voxels voxels;
  private final Grid grid;
  private final Int2IntOpenHashMap vertexOfCorner = new Int2IntOpenHashMap();

  /** Each vertex's corner of the grid, in cells. */
  private final FloatArrayList corners = new FloatArrayList();

  private final IntArrayList quads = new IntArrayList();

  private HullSurface(Voxels voxels) {
    this.voxels = voxels;
    grid = voxels.grid();
  }

  static Mesh of(Voxels voxels) {
    HullSurface skin = new HullSurface(voxels);
    for (int z = 0; z < skin.grid.sizeZ(); z++) {
      for (int y = 0; y < skin.grid.sizeY(); y++) {
        for (int x = 0; x < skin.grid.sizeX(); x++) {
          if (voxels.isSolid(x, y, z)) {
            skin.addOpenSides(x, y, z);
          }
        }
      }
    }
    return new Mesh(Topology.TRIANGLES, skin.positions(), skin.triangles());
  }

  private void addOpenSides(int x, int y, int z) {
    for (int side = 0; side < SIDES.length; side++) {
      int step = side % 2 == 0 ? -1 : 1;
      int axis = side / 2;
      if (!voxels.isSolid(
          x + (axis == 0 ? step : 0), y + (axis == 1 ? step : 0), z + (axis == 2 ? step : 0))) {
        for (int corner : SIDES[side]) {
          quads.add(vertex(x + (corner & 1), y + ((corner >> 1) & 1), z + (corner >> 2)));
        }
      }
    }
  }

  private int vertex(int x, int y, int z) {
    int corner = (z * (grid.sizeY() + 1) + y) * (grid.sizeX() + 1) + x;
    if (!vertexOfCorner.containsKey(corner)) {
      vertexOfCorner.put(corner, corners.size() / 3);
      corners.add((float) x);
      corners.add((float) y);
      corners.add((float) z);
    }
    return vertexOfCorner.get(corner);
  }

  private float[] positions() {
    float[] places = corners.toFloatArray();
    for (int round = 0; round < EASING_ROUNDS; round++) {
      places = eased(places);
    }
    for (int i = 0; i < places.length; i += 3) {
      Vec3 world = grid.at(places[i], places[i + 1], places[i + 2]);
      places[i] = (float) world.x();
      places[i + 1] = (float) world.y();
      places[i + 2] = (float) world.z();
    }
    return places;
  }

  /** Moves each vertex half way to the mean of its neighbours, but never far from its corner. */
  private float[] eased(float[] places) {
    float[] sums = new float[places.length];
    int[] neighbours = new int[places.length / 3];
    for (int i = 0; i < quads.size(); i++) {
      int from = quads.getInt(i);
      int to = quads.getInt(i % 4 == 3 ? i - 3 : i + 1);
      neighbours[from]++;
      for (int axis = 0; axis < 3; axis++) {
        sums[3 * from + axis] += places[3 * to + axis];
      }
    }
    for (int i = 0; i < sums.length; i++) {
      float moved = (places[i] + sums[i] / (float) neighbours[i / 3]) / 2;
      sums[i] =
          Math.max(corners.getFloat(i) - LEEWAY, Math.min(corners.getFloat(i) + LEEWAY, moved));
    }
    return sums;
  }

  private int[] triangles() {
    int[] fan = {0, 1, 2, 0, 2, 3};
    int[] indices = new int[quads.size() / 4 * 6];
    Arrays.setAll(indices, i -> quads.getInt(i / 6 * 4 + fan[i % 6]));
    return indices;
  }
}
