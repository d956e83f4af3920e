package dev.rasterizer.io.model.ply;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.assembly.Origin;
import dev.rasterizer.model.mesh.VertexTables;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import java.util.Arrays;

/** The vertex element. An attribute that the file lacks is an empty array. */
final class Vertices {
  private static final float[] NONE = {};

  private final int count;
  private final Origin origin;
  private final float[] positions;
  private final float[] normals;
  private final float[] uvs;
  private final float[] colors;
  private final boolean splats;

  Vertices(PlyTable table, Blocks blocks, String file) {
    Column x = table.scalar("x");
    Column y = table.scalar("y");
    Column z = table.scalar("z");
    if (x == null || y == null || z == null) {
      throw new InputException(file, "there is nothing to draw: the vertices lack x, y or z");
    }
    count = table.rows();
    if (x.fitsFloat() && y.fitsFloat() && z.fitsFloat()) {
      origin = Origin.ZERO;
      positions = blocks.interleave(count, x, y, z);
    } else {
      double[] exact = exactPositions(blocks, x, y, z);
      origin = Origin.of(exact, all(), count);
      positions = origin.measure(exact, count);
    }
    uvs = uvs(table, blocks);
    float[] plain = PlyColors.of(table, blocks);
    float[] ofSplats = plain.length == 0 ? Splats.colors(table, blocks) : null;
    splats = ofSplats != null;
    colors = ofSplats != null ? ofSplats : plain;
    // A splat's colour already holds its lighting.
    normals = splats ? NONE : normals(table, blocks);
  }

  int count() {
    return count;
  }

  boolean areSplats() {
    return splats;
  }

  Origin origin() {
    return origin;
  }

  float[] positions() {
    return positions;
  }

  /** Returns the number of every vertex. */
  int[] all() {
    int[] numbers = new int[count];
    Arrays.setAll(numbers, vertex -> vertex);
    return numbers;
  }

  /** Returns a mesh that shares these arrays. */
  Mesh mesh(Topology topology, int[] indices) {
    return new Mesh(topology, positions, indices)
        .with(Attribute.NORMAL, normals)
        .with(Attribute.UV0, uvs)
        .with(Attribute.COLOR, colors);
  }

  /** Returns a mesh whose vertices are copies of the chosen ones. */
  Mesh mesh(Topology topology, int[] indices, int[] chosen) {
    return new Mesh(topology, VertexTables.gather(positions, 3, chosen), indices)
        .with(
            Attribute.NORMAL, normals.length == 0 ? NONE : VertexTables.gather(normals, 3, chosen))
        .with(Attribute.UV0, uvs.length == 0 ? NONE : VertexTables.gather(uvs, 2, chosen))
        .with(Attribute.COLOR, colors.length == 0 ? NONE : VertexTables.gather(colors, 4, chosen));
  }

  /** Throws unless every index names a vertex. */
  void check(int[] indices, String element, String file) {
    for (int index : indices) {
      if (index < 0 || index >= count) {
        throw new InputException(
            file,
            element + " names vertex " + index + ", but the vertices are 0 to " + (count - 1));
      }
    }
  }

  private double[] exactPositions(Blocks blocks, Column x, Column y, Column z) {
    double[] exact = new double[Math.multiplyExact(3, count)];
    blocks.forEach(
        count,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            exact[3 * row] = x.number(row);
            exact[3 * row + 1] = y.number(row);
            exact[3 * row + 2] = z.number(row);
          }
        });
    return exact;
  }

  /** Normals that are all zero only hold a place. */
  private static float[] normals(PlyTable table, Blocks blocks) {
    Column x = table.scalar("nx", "normal_x");
    Column y = table.scalar("ny", "normal_y");
    Column z = table.scalar("nz", "normal_z");
    if (x == null || y == null || z == null) {
      return NONE;
    }
    float[] normals = blocks.interleave(table.rows(), x, y, z);
    for (float value : normals) {
      if (Math.abs(value) > 0) {
        return normals;
      }
    }
    return NONE;
  }

  private static float[] uvs(PlyTable table, Blocks blocks) {
    Column u = table.scalar("s", "u", "texture_u", "texture_s");
    Column v = table.scalar("t", "v", "texture_v", "texture_t");
    if (u == null || v == null) {
      return NONE;
    }
    float[] uvs = blocks.interleave(table.rows(), u, v);
    for (int at = 1; at < uvs.length; at += 2) {
      uvs[at] = 1 - uvs[at];
    }
    return uvs;
  }
}
