package dev.rasterizer.render.view;

import dev.rasterizer.model.scene.Mesh;
import java.util.Arrays;

/** The vertices that a mesh draws, in runs with a box each, so that a search can skip most. */
final class VertexBlocks {
  private static final int BLOCK = 256;

  private final float[] positions;
  private final boolean[] drawn;

  /** Per block, the least x, y and z and then the greatest; infinite when it has no vertex. */
  private final float[] boxes;

  VertexBlocks(Mesh mesh) {
    positions = mesh.positions();
    drawn = new boolean[mesh.vertexCount()];
    for (int index : mesh.indices()) {
      drawn[index] = true;
    }
    boxes = new float[6 * count()];
    for (int block = 0; block < count(); block++) {
      enclose(block);
    }
  }

  private void enclose(int block) {
    int box = 6 * block;
    Arrays.fill(boxes, box, box + 3, Float.POSITIVE_INFINITY);
    Arrays.fill(boxes, box + 3, box + 6, Float.NEGATIVE_INFINITY);
    for (int vertex = block * BLOCK; vertex < end(block); vertex++) {
      int at = 3 * vertex;
      drawn[vertex] &=
          Double.isFinite((double) positions[at] + positions[at + 1] + positions[at + 2]);
      for (int axis = 0; axis < 3 && drawn[vertex]; axis++) {
        float value = positions[at + axis];
        if (value < boxes[box + axis]) {
          boxes[box + axis] = value;
        }
        if (value > boxes[box + 3 + axis]) {
          boxes[box + 3 + axis] = value;
        }
      }
    }
  }

  private int count() {
    return (drawn.length + BLOCK - 1) / BLOCK;
  }

  private int end(int block) {
    return Math.min(drawn.length, (block + 1) * BLOCK);
  }

  /** Returns the vertex that reaches farthest, or -1 if none reaches beyond {@code toBeat}. */
  int farthest(Reach reach, double toBeat) {
    double best = toBeat;
    int winner = -1;
    // Striding over the blocks finds a good vertex early even where they are sorted the wrong way.
    int stride = (int) Math.sqrt(count()) + 1;
    for (int first = 0; first < stride; first++) {
      for (int block = first; block < count(); block += stride) {
        int vertex = bound(reach, block) > best ? farthestIn(block, reach) : -1;
        if (vertex >= 0 && of(reach, vertex) > best) {
          best = of(reach, vertex);
          winner = vertex;
        }
      }
    }
    return winner;
  }

  private double bound(Reach reach, int block) {
    return boxes[6 * block] <= boxes[6 * block + 3]
        ? reach.bound(boxes, 6 * block)
        : Double.NEGATIVE_INFINITY;
  }

  private int farthestIn(int block, Reach reach) {
    double best = Double.NEGATIVE_INFINITY;
    int winner = -1;
    for (int vertex = block * BLOCK, end = end(block); vertex < end; vertex++) {
      double value = of(reach, vertex);
      if (value > best && drawn[vertex]) {
        best = value;
        winner = vertex;
      }
    }
    return winner;
  }

  double of(Reach reach, int vertex) {
    return reach.of(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
  }
}
