package dev.rasterizer.reference;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Meshes for test scenes. Those with a fixed size span -1 to 1. */
final class Solids {
  /** Flat-shaded. */
  static final Mesh BOX = box();

  /** Smooth, with texture coordinates. */
  static final Mesh SPHERE = sphere(48, 24);

  /** In the plane y = 0, facing up, with texture coordinates from -1 to 2. */
  static final Mesh SQUARE =
      new Mesh(
              Topology.TRIANGLES,
              new float[] {-1, 0, 1, 1, 0, 1, 1, 0, -1, -1, 0, -1},
              new int[] {0, 1, 2, 0, 2, 3})
          .with(Attribute.UV0, new float[] {-1, 2, 2, 2, 2, -1, -1, -1});

  /** The whole plane y = 0, with one repeat of a texture in four units. */
  static final Mesh GROUND =
      new Mesh(Topology.ENDLESS_PLANE, new float[] {0, 0, 0, 0, 0, 4, 4, 0, 0}, new int[] {0, 1, 2})
          .with(Attribute.UV0, new float[] {0, 0, 0, 1, 1, 0});

  private Solids() {}

  /** Returns separate triangles, three corners each. */
  static Mesh triangles(List<Vec3> corners) {
    return new Mesh(
        Topology.TRIANGLES, floats(corners), IntStream.range(0, corners.size()).toArray());
  }

  static Mesh triangles(Vec3... corners) {
    return triangles(List.of(corners));
  }

  static float[] floats(List<Vec3> points) {
    FloatArrayList floats = new FloatArrayList();
    for (Vec3 point : points) {
      floats.add((float) point.x());
      floats.add((float) point.y());
      floats.add((float) point.z());
    }
    return floats.toFloatArray();
  }

  private static Mesh box() {
    Bounds cube = new Bounds(new Vec3(-1, -1, -1), new Vec3(1, 1, 1));
    int[] indices = {
      0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 2, 3, 0, 3, 1, 4,
      5, 7, 4, 7, 6
    };
    return new Mesh(
        Topology.TRIANGLES, floats(IntStream.range(0, 8).mapToObj(cube::corner).toList()), indices);
  }

  private static Mesh sphere(int columns, int rows) {
    List<Vec3> points = new ArrayList<>();
    FloatArrayList uvs = new FloatArrayList();
    IntArrayList indices = new IntArrayList();
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        int here = points.size();
        Vec3 turn = new Vec3(180.0 * row / rows, 360.0 * column / columns, 0);
        points.add(Mat4.rotation(turn).direction(Vec3.UP));
        uvs.add((float) column / columns);
        uvs.add((float) row / rows);
        if (row < rows && column < columns) {
          int below = here + columns + 1;
          indices.addAll(IntArrayList.of(here, below, below + 1, here, below + 1, here + 1));
        }
      }
    }
    return new Mesh(Topology.TRIANGLES, floats(points), indices.toIntArray())
        .with(Attribute.NORMAL, floats(points))
        .with(Attribute.UV0, uvs.toFloatArray());
  }
}
