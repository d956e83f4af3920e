package dev.rasterizer.io.codec.draco;

import static dev.rasterizer.io.codec.draco.CornerTable.NONE;
import static dev.rasterizer.io.codec.draco.CornerTable.next;
import static dev.rasterizer.io.codec.draco.CornerTable.previous;

import dev.rasterizer.io.codec.draco.ValueOrder.Visits;

/**
 * Puts off each vertex until several faces can predict it, where it can (Cohen-Or, Cohen and Irony
 * 2002; "EdgeBreaker Traversal Prediction Degree").
 */
final class PredictionDegreeTraversal {
  // A face's rank depends on the vertex that it leads to. Lower ranks go first.
  private static final int VISITED = 0;
  private static final int APPROACHED = 1;
  private static final int UNSEEN = 2;

  private final CornerTable table;
  private final Visits visits;
  private final boolean[] approached;
  private final CornerStack[] waiting;
  private int bestRank;

  private PredictionDegreeTraversal(DracoInput in, CornerTable table) {
    this.table = table;
    visits = new Visits(in, table);
    approached = in.newFlags(table.interior.length);
    waiting = new CornerStack[] {new CornerStack(in), new CornerStack(in), new CornerStack(in)};
  }

  static Visits of(DracoInput in, CornerTable table) {
    PredictionDegreeTraversal traversal = new PredictionDegreeTraversal(in, table);
    for (int corner = 0; corner < table.opposite.length; corner += 3) {
      if (traversal.visits.isNewFace(corner)) {
        traversal.visitComponent(corner);
      }
    }
    return traversal.visits;
  }

  private void visitComponent(int start) {
    visits.visitVertex(next(start));
    visits.visitVertex(previous(start));
    bestRank = VISITED;
    int corner = start;
    while (corner != NONE) {
      corner = step(corner);
    }
  }

  /** Enters a face by the edge across from a corner, and returns where to go on, or NONE. */
  private int step(int corner) {
    visits.visitFace(corner);
    visits.visitVertex(corner);
    int left = table.opposite[previous(corner)];
    int right = table.opposite[next(corner)];
    if (visits.isNewFace(left)) {
      postpone(left);
    }
    if (visits.isNewFace(right)) {
      postpone(right);
    }
    return takeBest();
  }

  private void postpone(int corner) {
    int vertex = table.vertexOf[corner];
    int rank = VISITED;
    if (visits.isNewVertex(vertex)) {
      rank = approached[vertex] ? APPROACHED : UNSEEN;
      approached[vertex] = true;
    }
    waiting[rank].push(corner);
    bestRank = Math.min(bestRank, rank);
  }

  private int takeBest() {
    for (; bestRank <= UNSEEN; bestRank++) {
      CornerStack stack = waiting[bestRank];
      while (!stack.isEmpty()) {
        int corner = stack.pop();
        if (visits.isNewFace(corner)) {
          return corner;
        }
      }
    }
    return NONE;
  }
}
