package dev.rasterizer.model.mesh;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Sides;
import java.util.BitSet;

/**
 * Estimates the normals of a point cloud: each is the direction in which the point's neighbours
 * spread least (Hoppe et al. 1992). Which side is outside is left open; shading takes the one seen.
 */
final class CloudNormals {
  private static final int NEIGHBOURS = 16;
  private static final int POINTS_PER_TASK = 4096;

  /** Steps of power iteration by repeated squaring: four give the 16th power. */
  private static final int SQUARINGS = 4;

  private CloudNormals() {}

  static Mesh applied(Mesh cloud, Workers workers) {
    KdTree tree = new KdTree(cloud.positions(), finiteVertices(cloud));
    float[] normals = new float[cloud.positions().length];
    workers.forEach(
        (tree.size() + POINTS_PER_TASK - 1) / POINTS_PER_TASK,
        (worker, task) -> fill(tree, task * POINTS_PER_TASK, normals));
    return cloud.with(Attribute.NORMAL, normals).withSides(Sides.UNORIENTED);
  }

  private static int[] finiteVertices(Mesh cloud) {
    BitSet used = new BitSet();
    for (int vertex : cloud.indices()) {
      used.set(vertex, cloud.position(vertex).isFinite());
    }
    return used.stream().toArray();
  }

  private static void fill(KdTree tree, int first, float[] normals) {
    KdTree.Search search = tree.new Search(NEIGHBOURS);
    for (int point = first; point < Math.min(tree.size(), first + POINTS_PER_TASK); point++) {
      Vec3 normal = covariance(tree, search.around(point)).leastDirection();
      int at = 3 * tree.vertex(point);
      normals[at] = (float) normal.x();
      normals[at + 1] = (float) normal.y();
      normals[at + 2] = (float) normal.z();
    }
  }

  private static Symmetric covariance(KdTree tree, int[] points) {
    double[] mean = new double[3];
    for (int point : points) {
      for (int axis = 0; axis < 3; axis++) {
        mean[axis] += tree.coordinate(point, axis) / (double) points.length;
      }
    }
    double[] sums = new double[6];
    for (int point : points) {
      double x = tree.coordinate(point, 0) - mean[0];
      double y = tree.coordinate(point, 1) - mean[1];
      double z = tree.coordinate(point, 2) - mean[2];
      sums[0] += x * x;
      sums[1] += x * y;
      sums[2] += x * z;
      sums[3] += y * y;
      sums[4] += y * z;
      sums[5] += z * z;
    }
    return new Symmetric(sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]);
  }

  /** A symmetric 3×3 matrix with no negative eigenvalue. */
  private record Symmetric(double xx, double xy, double xz, double yy, double yz, double zz) {
    /** Keeps points on a line from having no least direction at all. */
    private static final double LEAST_SPREAD = 1e-7;

    /**
     * Returns the eigenvector of the smallest eigenvalue. It is the adjugate's dominant one, so
     * power iteration finds it.
     */
    Vec3 leastDirection() {
      Symmetric power = withTraceOne().padded().adjugate().withTraceOne();
      for (int i = 0; i < SQUARINGS; i++) {
        power = power.squared();
      }
      return power.longestColumn().unit();
    }

    private Symmetric withTraceOne() {
      double k = 1 / (xx + yy + zz + Double.MIN_NORMAL);
      return new Symmetric(k * xx, k * xy, k * xz, k * yy, k * yz, k * zz);
    }

    private Symmetric padded() {
      return new Symmetric(xx + LEAST_SPREAD, xy, xz, yy + LEAST_SPREAD, yz, zz + LEAST_SPREAD);
    }

    private Symmetric adjugate() {
      return new Symmetric(
          yy * zz - yz * yz,
          xz * yz - xy * zz,
          xy * yz - xz * yy,
          xx * zz - xz * xz,
          xy * xz - xx * yz,
          xx * yy - xy * xy);
    }

    private Symmetric squared() {
      return new Symmetric(
          xx * xx + xy * xy + xz * xz,
          xx * xy + xy * yy + xz * yz,
          xx * xz + xy * yz + xz * zz,
          xy * xy + yy * yy + yz * yz,
          xy * xz + yy * yz + yz * zz,
          xz * xz + yz * yz + zz * zz);
    }

    private Vec3 longestColumn() {
      if (yy >= xx && yy >= zz) {
        return new Vec3(xy, yy, yz);
      }
      return xx >= zz ? new Vec3(xx, xy, xz) : new Vec3(xz, yz, zz);
    }
  }
}
