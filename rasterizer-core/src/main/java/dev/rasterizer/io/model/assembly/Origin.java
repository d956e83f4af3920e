package dev.rasterizer.io.model.assembly;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.mesh.VertexTables;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Part;
import java.util.ArrayList;
import java.util.List;

/**
 * The point from which a file's positions are measured once they are floats. It is zero for an
 * ordinary model, and near the model for one, such as a survey, that lies far from zero.
 */
public record Origin(Vec3 point) {
  public static final Origin ZERO = new Origin(Vec3.ZERO);

  /** At this many radii from zero, a float has lost five of its 24 bits to the distance. */
  private static final double FAR_RADII = 32;

  /** Returns the origin for the positions that the first {@code count} corners name. */
  public static Origin of(double[] positions, int[] corners, int count) {
    boolean[] used = new boolean[positions.length / 3];
    for (int i = 0; i < count; i++) {
      used[corners[i]] = true;
    }
    double far = Double.POSITIVE_INFINITY;
    double[] box = {far, far, far, -far, -far, -far};
    for (int vertex = 0; vertex < used.length; vertex++) {
      if (used[vertex]) {
        include(positions, 3 * vertex, box);
      }
    }
    return of(new Bounds(new Vec3(box[0], box[1], box[2]), new Vec3(box[3], box[4], box[5])));
  }

  private static Origin of(Bounds bounds) {
    Vec3 centre = bounds.centre();
    double radius = bounds.radius();
    if (!(radius > 0 && centre.length() > FAR_RADII * radius)) {
      return ZERO;
    }
    // A multiple of a power of two can be subtracted without rounding.
    double step = Math.scalb(1.0, Math.getExponent(radius));
    Vec3 steps = centre.times(1 / step);
    Vec3 round = new Vec3(Math.rint(steps.x()), Math.rint(steps.y()), Math.rint(steps.z()));
    return new Origin(round.times(step));
  }

  /**
   * Moves meshes that were read as floats near to zero, if together they lie far from it. That wins
   * back nothing, but spares the arithmetic that follows from losing more.
   */
  public static List<Part> recentred(List<Part> parts) {
    Bounds bounds = Bounds.EMPTY;
    for (Part part : parts) {
      bounds = bounds.union(part.mesh().bounds());
    }
    Origin origin = of(bounds);
    if (origin.point.length() == 0) {
      return parts;
    }
    List<Part> moved = new ArrayList<>();
    for (Part part : parts) {
      Mat4 modelFromMesh = part.modelFromMesh().times(Mat4.translation(origin.point));
      moved.add(
          new Part(origin.measure(part.mesh()), part.material(), modelFromMesh, part.nodes()));
    }
    return moved;
  }

  private static void include(double[] positions, int at, double[] box) {
    for (int axis = 0; axis < 3; axis++) {
      double value = positions[at + axis];
      if (value < box[axis] && value >= -Float.MAX_VALUE) {
        box[axis] = value;
      }
      if (value > box[axis + 3] && value <= Float.MAX_VALUE) {
        box[axis + 3] = value;
      }
    }
  }

  /** Returns the first {@code count} positions, measured from here. */
  public float[] measure(double[] positions, int count) {
    float[] measured = new float[3 * count];
    for (int at = 0; at < measured.length; at += 3) {
      measured[at] = (float) (positions[at] - point.x());
      measured[at + 1] = (float) (positions[at + 1] - point.y());
      measured[at + 2] = (float) (positions[at + 2] - point.z());
    }
    return measured;
  }

  private Mesh measure(Mesh mesh) {
    double[] shift = {point.x(), point.y(), point.z()};
    float[] positions = new float[mesh.positions().length];
    for (int at = 0; at < positions.length; at++) {
      positions[at] = (float) (mesh.positions()[at] - shift[at % 3]);
    }
    return VertexTables.withPositions(mesh, positions, mesh.indices());
  }

  /** Returns the part that puts a mesh, measured from here, back where the file has it. */
  public Part place(Mesh mesh, MaterialSpec material) {
    return new Part(mesh, material, Mat4.translation(point));
  }
}
