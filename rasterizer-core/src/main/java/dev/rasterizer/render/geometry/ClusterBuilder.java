package dev.rasterizer.render.geometry;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.scene.Mesh;
import java.util.Arrays;
import java.util.BitSet;

/** Cuts a mesh into clusters. */
final class ClusterBuilder {
  private static final int NODES_PER_TASK = 512;

  private final float[] positions;
  private final int[] indices;
  private final int cornerCount;
  private final int[] order;
  private final BvhBuilder partition;
  private final int[] firstChildren;
  private final float[][] clusterPositions;
  private final int[][] clusterCorners;
  private final double[] extremes;
  private final BitSet twins;
  private final int[] twinCounts;

  private ClusterBuilder(Mesh mesh) {
    positions = mesh.positions();
    indices = mesh.indices();
    cornerCount = mesh.topology().corners();
    float[] centres = new float[3 * mesh.primitiveCount()];
    order = finitePrimitives(centres);
    partition = new BvhBuilder(centres, order, Clusters.SIZE);
    firstChildren = partition.firstChildren();
    clusterPositions = new float[firstChildren.length][];
    clusterCorners = new int[firstChildren.length][];
    extremes = new double[6 * firstChildren.length];
    twins = mesh.sides().twins();
    twinCounts = new int[twins.isEmpty() ? 0 : firstChildren.length];
  }

  static Clusters build(Mesh mesh, Workers workers) {
    ClusterBuilder builder = new ClusterBuilder(mesh);
    int tasks = (builder.firstChildren.length + NODES_PER_TASK - 1) / NODES_PER_TASK;
    workers.forEach(tasks, (worker, task) -> builder.fillLeaves(task * NODES_PER_TASK));
    return new Clusters(
        new Bvh(builder.firstChildren, builder.extremes),
        builder.clusterPositions,
        builder.clusterCorners,
        builder.twinCounts);
  }

  private int[] finitePrimitives(float[] centres) {
    int[] finite = new int[centres.length / 3];
    int count = 0;
    for (int primitive = 0; primitive < finite.length; primitive++) {
      if (findCentre(primitive, centres)) {
        finite[count++] = primitive;
      }
    }
    return count == finite.length ? finite : Arrays.copyOf(finite, count);
  }

  /**
   * Stores the primitive's centroid times 0.9, which cannot overflow, and returns whether it is
   * finite.
   */
  private boolean findCentre(int primitive, float[] centres) {
    int a = 3 * indices[cornerCount * primitive];
    int b = 3 * indices[cornerCount * primitive + cornerCount / 2];
    int c = 3 * indices[cornerCount * primitive + cornerCount - 1];
    float x = positions[a] * 0.3f + positions[b] * 0.3f + positions[c] * 0.3f;
    float y = positions[a + 1] * 0.3f + positions[b + 1] * 0.3f + positions[c + 1] * 0.3f;
    float z = positions[a + 2] * 0.3f + positions[b + 2] * 0.3f + positions[c + 2] * 0.3f;
    centres[3 * primitive] = x;
    centres[3 * primitive + 1] = y;
    centres[3 * primitive + 2] = z;
    return Double.isFinite((double) x + y + z);
  }

  private void fillLeaves(int firstNode) {
    VertexTable vertices = new VertexTable();
    for (int node = firstNode;
        node < Math.min(firstChildren.length, firstNode + NODES_PER_TASK);
        node++) {
      if (firstChildren[node] == 0) {
        if (twinCounts.length > 0) {
          twinCounts[node] = moveTwinsLast(partition.start(node), partition.end(node));
        }
        vertices.clear();
        clusterCorners[node] = packCorners(partition.start(node), partition.end(node), vertices);
        clusterPositions[node] = vertices.positions();
        measure(clusterPositions[node], 6 * node);
      }
    }
  }

  /**
   * Moves the twins, which are back-to-back triangles, to the end of a range, and returns their
   * number.
   */
  private int moveTwinsLast(int start, int end) {
    int firstTwin = end;
    for (int i = end - 1; i >= start; i--) {
      int primitive = order[i];
      if (twins.get(primitive)) {
        order[i] = order[--firstTwin];
        order[firstTwin] = primitive;
      }
    }
    return end - firstTwin;
  }

  private int[] packCorners(int start, int end, VertexTable vertices) {
    int[] packed = new int[2 * (end - start)];
    for (int i = 0; i < end - start; i++) {
      int primitive = order[start + i];
      int corners = 0;
      for (int corner = 0; corner < cornerCount; corner++) {
        corners |=
            vertices.add(positions, 3 * indices[cornerCount * primitive + corner])
                << (Clusters.CORNER_BITS * corner);
      }
      packed[2 * i] = corners;
      packed[2 * i + 1] = primitive;
    }
    return packed;
  }

  private void measure(float[] points, int at) {
    for (int axis = 0; axis < 3 && points.length > 0; axis++) {
      float low = points[axis];
      float high = low;
      for (int i = axis; i < points.length; i += 3) {
        low = points[i] < low ? points[i] : low;
        high = points[i] > high ? points[i] : high;
      }
      extremes[at + axis] = low;
      extremes[at + 3 + axis] = high;
    }
  }
}
