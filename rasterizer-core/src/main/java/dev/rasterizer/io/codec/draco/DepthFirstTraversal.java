package dev.rasterizer.io.codec.draco;

import static dev.rasterizer.io.codec.draco.CornerTable.NONE;
import static dev.rasterizer.io.codec.draco.CornerTable.next;
import static dev.rasterizer.io.codec.draco.CornerTable.previous;

import dev.rasterizer.io.codec.draco.ValueOrder.Visits;

/** Visits faces in Edgebreaker's own spiral, keeping to the right ("EdgeBreaker Traversal"). */
final class DepthFirstTraversal {
  private final CornerTable table;
  private final Visits visits;
  private final CornerStack branches;

  private DepthFirstTraversal(DracoInput in, CornerTable table) {
    this.table = table;
    visits = new Visits(in, table);
    branches = new CornerStack(in);
  }

  static Visits of(DracoInput in, CornerTable table) {
    DepthFirstTraversal traversal = new DepthFirstTraversal(in, table);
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
    branches.push(start);
    while (!branches.isEmpty()) {
      int corner = branches.pop();
      if (visits.isNewFace(corner)) {
        while (corner != NONE) {
          corner = step(corner);
        }
      }
    }
  }

  /** Enters a face by the edge across from a corner, and returns where to go on, or NONE. */
  private int step(int corner) {
    visits.visitFace(corner);
    int right = table.opposite[next(corner)];
    if (visits.visitVertex(corner) && table.interior[table.vertexOf[corner]]) {
      return right;
    }
    int left = table.opposite[previous(corner)];
    if (!visits.isNewFace(right)) {
      return visits.isNewFace(left) ? left : NONE;
    }
    if (visits.isNewFace(left)) {
      branches.push(left);
    }
    return right;
  }
}
