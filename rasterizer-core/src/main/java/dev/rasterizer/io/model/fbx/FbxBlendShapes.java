package dev.rasterizer.io.model.fbx;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves a mesh's vertices by its blend shapes, at the weights that were saved. */
final class FbxBlendShapes {
  private FbxBlendShapes() {}

  /** Returns the moved positions, or null if every weight is zero. */
  static double @Nullable [] apply(FbxObject geometry, double[] positions, FbxInput input) {
    double[] moved = null;
    for (FbxObject deformer : geometry.members("Deformer", "BlendShape")) {
      for (FbxObject channel : deformer.members("Deformer")) {
        input.chargeVisit(channel);
        channel.members("Geometry").forEach(input::chargeVisit);
        double saved = channel.record.child("DeformPercent").number(0, 0);
        boolean stated = channel.properties.stated().contains("DeformPercent");
        double percent = stated ? channel.properties.number("DeformPercent", 0) : saved;
        if (percent != 0 && !channel.members("Geometry").isEmpty()) {
          moved = moved == null ? positions.clone() : moved;
          addChannel(channel, percent, moved);
        }
      }
    }
    return moved;
  }

  /**
   * A channel passes through each of its shapes in turn, reaching each at its full weight. Blender
   * has one shape, and lists in that place a weight for each of the shape's vertices.
   */
  private static void addChannel(FbxObject channel, double percent, double[] positions) {
    List<FbxObject> shapes = channel.members("Geometry");
    double[] full = channel.record.child("FullWeights").doubles();
    if (full.length != shapes.size()) {
      addShape(shapes.get(shapes.size() - 1), percent / 100, full, positions);
      return;
    }
    // The stages in order of weight; the last index stands for the mesh at rest, at weight zero.
    double[] weights = Arrays.copyOf(full, full.length + 1);
    Integer[] stages = new Integer[weights.length];
    Arrays.setAll(stages, stage -> stage);
    Arrays.sort(stages, Comparator.comparingDouble(stage -> weights[stage]));
    int upper = 1;
    while (upper < full.length && weights[stages[upper]] < percent) {
      upper++;
    }
    double from = weights[stages[upper - 1]];
    double span = weights[stages[upper]] - from;
    for (int i = upper - 1; i <= upper && span > 0; i++) {
      double share = (percent - from) / span;
      if (stages[i] < full.length) {
        addShape(shapes.get(stages[i]), i == upper ? share : 1 - share, new double[0], positions);
      }
    }
  }

  private static void addShape(
      FbxObject shape, double weight, double[] percents, double[] positions) {
    int[] vertices = shape.record.child("Indexes").ints();
    double[] offsets = shape.record.child("Vertices").doubles();
    for (int i = 0; i < Math.min(vertices.length, offsets.length / 3); i++) {
      double share = percents.length == vertices.length ? weight * percents[i] / 100 : weight;
      if (vertices[i] >= 0 && vertices[i] < positions.length / 3) {
        for (int axis = 0; axis < 3; axis++) {
          positions[3 * vertices[i] + axis] += share * offsets[3 * i + axis];
        }
      }
    }
  }
}
