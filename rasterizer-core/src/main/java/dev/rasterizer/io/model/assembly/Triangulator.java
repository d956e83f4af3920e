package dev.rasterizer.io.model.assembly;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import dev.rasterizer.math.Vec3;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Cuts polygons into triangles that fill their outlines. A polygon is a range of a file's corners,
 * each of which names a position; one of n corners always gives n - 2 triangles, wound as it is.
 */
public final class Triangulator {
  /** Ear clipping is quadratic at worst; these steps, a few seconds, are all that a file gets. */
  private static final long STEPS_PER_FILE = 50_000_000;

  private static final long STEPS_PER_CORNER = 50;

  private final float[] positions;
  private final int[] corners;
  private final String file;
  private long stepsLeft = STEPS_PER_FILE;
  private long triangles;

  public Triangulator(float[] positions, int[] corners, String file) {
    this.positions = positions;
    this.corners = corners;
    this.file = file;
  }

  /** Refuses a number of triangles that is past the limit. */
  public static void checkCount(long triangles, String file) {
    if (triangles > Limits.MESH_TRIANGLES) {
      throw new InputException(
          file, "there are more than " + Limits.MESH_TRIANGLES + " triangles, the limit");
    }
  }

  /** Appends three corner numbers for each triangle of the polygon {@code from} to {@code to}. */
  public void cut(int from, int to, IntArrayList out) {
    triangles += Math.max(0, to - from - 2);
    checkCount(triangles, file);
    if (to - from == 4) {
      cutQuad(from, out);
    } else if (to - from > 4) {
      cutLarge(from, to, out);
    } else {
      fan(from, to, out);
    }
  }

  /** Returns a polygon's normal, with twice its area as length, whether it is convex or not. */
  public Vec3 normal(int from, int to) {
    Vec3 sum = normal(from, from + 1, from + 2);
    for (int corner = from + 3; corner < to; corner++) {
      sum = sum.plus(normal(from, corner - 1, corner));
    }
    return sum;
  }

  /** Returns the vector from one corner to another. */
  public Vec3 edge(int from, int to) {
    int a = 3 * corners[from];
    int b = 3 * corners[to];
    return new Vec3(
        (double) positions[b] - positions[a],
        (double) positions[b + 1] - positions[a + 1],
        (double) positions[b + 2] - positions[a + 2]);
  }

  private Vec3 normal(int a, int b, int c) {
    return edge(a, b).cross(edge(a, c));
  }

  /** A diagonal lies inside when the triangles on its two sides face the same way. */
  private void cutQuad(int a, IntArrayList out) {
    int b = a + 1;
    int c = a + 2;
    int d = a + 3;
    if (normal(a, b, c).dot(normal(a, c, d)) <= 0 && normal(b, c, d).dot(normal(b, d, a)) >= 0) {
      add(a, b, d, out);
      add(b, c, d, out);
    } else {
      fan(a, d + 1, out);
    }
  }

  private void cutLarge(int from, int to, IntArrayList out) {
    Vec3 normal = normal(from, to);
    if (!normal.isFinite() || normal.length() == 0 || isConvex(from, to, normal)) {
      fan(from, to, out);
      return;
    }
    EarClipper clipper = flatten(from, to, normal);
    stepsLeft = clipper.clip(from, out, stepsLeft + STEPS_PER_CORNER * (to - from));
    if (stepsLeft < 0) {
      throw new InputException(
          file,
          "a face of "
              + (to - from)
              + " corners is too intricate to cut into triangles; export the model triangulated");
    }
  }

  private boolean isConvex(int from, int to, Vec3 normal) {
    for (int a = to - 2, b = to - 1, c = from; c < to; a = b, b = c++) {
      if (normal(a, b, c).dot(normal) <= 0) {
        return false;
      }
    }
    return true;
  }

  /** Drops the axis nearest the normal, which rounds nothing, and keeps the outline leftward. */
  private EarClipper flatten(int from, int to, Vec3 normal) {
    double[] along = {normal.x(), normal.y(), normal.z()};
    int axis = Math.abs(along[0]) > Math.abs(along[1]) ? 0 : 1;
    axis = Math.abs(along[2]) > Math.abs(along[axis]) ? 2 : axis;
    int across = (axis + (along[axis] > 0 ? 1 : 2)) % 3;
    int up = 3 - axis - across;
    double[] x = new double[to - from];
    double[] y = new double[to - from];
    for (int i = 0; i < x.length; i++) {
      x[i] = positions[3 * corners[from + i] + across];
      y[i] = positions[3 * corners[from + i] + up];
    }
    return new EarClipper(x, y);
  }

  private static void fan(int from, int to, IntArrayList out) {
    for (int corner = from + 2; corner < to; corner++) {
      add(from, corner - 1, corner, out);
    }
  }

  static void add(int a, int b, int c, IntArrayList out) {
    out.add(a);
    out.add(b);
    out.add(c);
  }
}
