package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.model.mesh.VertexTables;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import java.util.Arrays;

/** Moves the vertices of one mesh with its joints, into the model's space. */
final class Skinner {
  private final Influences influences;
  private final float[][] joints;
  private final float[][] weights;
  private final double[] palette;
  private final float[] positions;
  private final float[] normals;
  private final float[] tangents;

  /** The current vertex's blend of joint matrices, as three rows of four. */
  private final double[] blend = new double[Skin.MATRIX_SIZE];

  /** Its cofactors, laid out alike: the inverse transpose, but for a factor. */
  private final double[] cofactors = new double[Skin.MATRIX_SIZE];

  private Skinner(Mesh mesh, Influences influences, double[] palette) {
    this.influences = influences;
    this.palette = palette;
    this.joints = new float[influences.joints().size()][];
    this.weights = new float[joints.length][];
    for (int set = 0; set < joints.length; set++) {
      joints[set] = influences.joints().get(set).floats();
      weights[set] = influences.weights().get(set).floats();
    }
    this.positions = mesh.positions().clone();
    this.normals = mesh.values(Attribute.NORMAL).clone();
    this.tangents = mesh.values(Attribute.TANGENT).clone();
  }

  /**
   * Returns the posed mesh. If the joints mirror it, its triangles are turned to face out again.
   */
  static Mesh pose(Mesh mesh, Influences influences, double[] palette) {
    Skinner skinner = new Skinner(mesh, influences, palette);
    int mirrored = 0;
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      mirrored += skinner.move(vertex) ? 1 : 0;
    }
    boolean insideOut = mesh.topology() == Topology.TRIANGLES && mirrored > mesh.vertexCount() / 2;
    int[] indices = insideOut ? reversed(mesh.indices()) : mesh.indices();
    return VertexTables.withPositions(mesh, skinner.positions, indices)
        .with(Attribute.NORMAL, skinner.normals)
        .with(Attribute.TANGENT, skinner.tangents);
  }

  /** Moves one vertex, and returns whether it was mirrored. One with no weight stays put. */
  private boolean move(int vertex) {
    if (!blendJoints(vertex)) {
      return false;
    }
    double hand = findCofactors() < 0 ? -1 : 1;
    movePoint(3 * vertex);
    if (normals.length > 0) {
      turn(normals, 3 * vertex, cofactors, hand);
    }
    if (tangents.length > 0) {
      turn(tangents, 4 * vertex, blend, 1);
      tangents[4 * vertex + 3] *= (float) hand;
    }
    return hand < 0;
  }

  /** Weights are divided by their sum, which quantizing or a careless exporter leaves off 1. */
  private boolean blendJoints(int vertex) {
    Arrays.fill(blend, 0);
    double total = 0;
    for (int set = 0; set < joints.length; set++) {
      for (int i = 4 * vertex; i < 4 * vertex + 4; i++) {
        if (weights[set][i] > 0) {
          addJoint(set, (int) joints[set][i], weights[set][i]);
          total += weights[set][i];
        }
      }
    }
    for (int i = 0; i < blend.length; i++) {
      blend[i] /= total;
    }
    return total > 0;
  }

  private void addJoint(int set, int joint, double weight) {
    int count = palette.length / Skin.MATRIX_SIZE;
    if (joint < 0 || joint >= count) {
      Json json = influences.joints().get(set).json();
      throw json.error(json.path() + " names joint " + joint + ", but the skin has only " + count);
    }
    for (int i = 0; i < blend.length; i++) {
      blend[i] += weight * palette[Skin.MATRIX_SIZE * joint + i];
    }
  }

  /** Returns the determinant. */
  private double findCofactors() {
    for (int row = 0; row < 3; row++) {
      int a = 4 * ((row + 1) % 3);
      int b = 4 * ((row + 2) % 3);
      cofactors[4 * row] = blend[a + 1] * blend[b + 2] - blend[a + 2] * blend[b + 1];
      cofactors[4 * row + 1] = blend[a + 2] * blend[b] - blend[a] * blend[b + 2];
      cofactors[4 * row + 2] = blend[a] * blend[b + 1] - blend[a + 1] * blend[b];
    }
    return blend[0] * cofactors[0] + blend[1] * cofactors[1] + blend[2] * cofactors[2];
  }

  private void movePoint(int at) {
    double x = dot(blend, 0, positions, at) + blend[3];
    double y = dot(blend, 4, positions, at) + blend[7];
    double z = dot(blend, 8, positions, at) + blend[11];
    store(positions, at, x, y, z);
  }

  private static void turn(float[] directions, int at, double[] rows, double sign) {
    double x = dot(rows, 0, directions, at);
    double y = dot(rows, 4, directions, at);
    double z = dot(rows, 8, directions, at);
    double length = Math.sqrt(x * x + y * y + z * z);
    if (length > 0) {
      double scale = sign / length;
      store(directions, at, x * scale, y * scale, z * scale);
    }
  }

  private static double dot(double[] rows, int row, float[] values, int at) {
    return rows[row] * values[at] + rows[row + 1] * values[at + 1] + rows[row + 2] * values[at + 2];
  }

  private static void store(float[] values, int at, double x, double y, double z) {
    values[at] = (float) x;
    values[at + 1] = (float) y;
    values[at + 2] = (float) z;
  }

  private static int[] reversed(int[] indices) {
    int[] reversed = indices.clone();
    for (int i = 0; i < indices.length; i += 3) {
      reversed[i + 1] = indices[i + 2];
      reversed[i + 2] = indices[i + 1];
    }
    return reversed;
  }
}
