package dev.rasterizer.model.scene;

import dev.rasterizer.math.Vec3;
import java.util.Arrays;

/**
 * Indexed primitives. A mesh takes over the arrays it is given, and nobody writes to them again.
 */
public final class Mesh {
  private static final float[] ABSENT = {};

  private final Topology topology;
  private final float[] positions;
  private final int[] indices;
  private final float[][] attributes;
  private final Bounds bounds;
  private final Sides sides;

  /** Makes a mesh with no attributes, checking that each index names a vertex. */
  public Mesh(Topology topology, float[] positions, int[] indices) {
    if (positions.length % 3 != 0) {
      throw new IllegalArgumentException(
          "positions come in threes, but there are " + positions.length + " numbers");
    }
    if (indices.length % topology.corners() != 0) {
      throw new IllegalArgumentException(
          "the number of indices, "
              + indices.length
              + ", is not a multiple of "
              + topology.corners());
    }
    this.topology = topology;
    this.positions = positions;
    this.indices = indices;
    this.attributes = new float[Attribute.values().length][];
    Arrays.fill(attributes, ABSENT);
    this.bounds = boundsOf(positions, usedVertices(indices, positions.length / 3));
    this.sides = Sides.PLAIN;
  }

  private Mesh(Mesh source, float[][] attributes, Sides sides) {
    this.topology = source.topology;
    this.positions = source.positions;
    this.indices = source.indices;
    this.bounds = source.bounds;
    this.attributes = attributes;
    this.sides = sides;
  }

  /** Returns this mesh with one attribute set; an empty array removes it. */
  public Mesh with(Attribute attribute, float[] values) {
    long expected = (long) vertexCount() * attribute.width();
    if (values.length != 0 && values.length != expected) {
      throw new IllegalArgumentException(
          vertexCount()
              + " vertices need "
              + expected
              + " numbers, but there are "
              + values.length);
    }
    float[][] changed = attributes.clone();
    changed[slot(attribute)] = values;
    return new Mesh(this, changed, sides);
  }

  public Mesh withSides(Sides others) {
    return new Mesh(this, attributes, others);
  }

  public Sides sides() {
    return sides;
  }

  public Topology topology() {
    return topology;
  }

  public float[] positions() {
    return positions;
  }

  public int[] indices() {
    return indices;
  }

  public boolean has(Attribute attribute) {
    return values(attribute).length > 0;
  }

  /** Returns an attribute's values, vertex after vertex, or an empty array. */
  public float[] values(Attribute attribute) {
    return attributes[slot(attribute)];
  }

  public int vertexCount() {
    return positions.length / 3;
  }

  public int primitiveCount() {
    return indices.length / topology.corners();
  }

  public Vec3 position(int vertex) {
    return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
  }

  /** Returns the box round the finite vertices that some primitive uses. */
  public Bounds bounds() {
    return bounds;
  }

  @SuppressWarnings("EnumOrdinal") // The slots never leave this class.
  private static int slot(Attribute attribute) {
    return attribute.ordinal();
  }

  private static boolean[] usedVertices(int[] indices, int vertices) {
    boolean[] used = new boolean[vertices];
    for (int index : indices) {
      if (index < 0 || index >= vertices) {
        throw new IllegalArgumentException(
            "index " + index + " names no vertex: there are " + vertices);
      }
      used[index] = true;
    }
    return used;
  }

  private static Bounds boundsOf(float[] positions, boolean[] used) {
    double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int vertex = 0; vertex < used.length; vertex++) {
      if (used[vertex]) {
        include(positions, 3 * vertex, low, high);
      }
    }
    return new Bounds(new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2]));
  }

  private static void include(float[] positions, int at, double[] low, double[] high) {
    if (!Double.isFinite((double) positions[at] + positions[at + 1] + positions[at + 2])) {
      return;
    }
    for (int axis = 0; axis < 3; axis++) {
      float value = positions[at + axis];
      if (value < low[axis]) {
        low[axis] = value;
      }
      if (value > high[axis]) {
        high[axis] = value;
      }
    }
  }
}
