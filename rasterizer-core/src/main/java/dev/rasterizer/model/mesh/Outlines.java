package dev.rasterizer.model.mesh;

import dev.rasterizer.model.scene.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists the faces that a mesh's triangles may have been cut from, each with a hash of its outline.
 * Every edge adds a number that changes sign with its direction. So the cuts inside a face cancel,
 * and the same face wound the other way has the negated hash, however it was cut.
 */
final class Outlines {
  /** The cosine of one degree: rounding tilts the slivers of a flat face by less. */
  private static final double FLAT = 0.99985;

  /** The cosine of 30 degrees, by which the triangles of one warped polygon may differ. */
  private static final double WARPED = 0.866;

  /** The triangles of one task. It is fixed, so that no result depends on the threads. */
  static final int STRETCH = 1 << 15;

  private final Mesh mesh;
  private final Visitor visitor;
  private final Run flat = new Run();
  private final Run fan = new Run();
  private final double[] normal = new double[3];

  /** Receives a face, as a range of triangles. */
  interface Visitor {
    void face(int from, int to, long hash);
  }

  /**
   * Some triangles of one of a sheet's parts.
   *
   * @param wanted unless null, marks the vertices of the only triangles that are to be visited
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Stretch(int part, Mesh mesh, int from, int to, boolean @Nullable [] wanted) {
    boolean wants(int triangle) {
      int[] indices = mesh.indices();
      int at = 3 * triangle;
      return wanted == null
          || (wanted[indices[at]] && wanted[indices[at + 1]] && wanted[indices[at + 2]]);
    }
  }

  /** Consecutive triangles that may be one face. */
  private final class Run {
    private final double[] firstNormal = new double[3];
    private int from;
    private long hash;

    /** Returns whether the current triangle's normal is within an angle of this run's. */
    boolean admits(double cosine) {
      double dot = dot(normal, firstNormal);
      return dot > 0
          && dot * dot >= cosine * cosine * dot(normal, normal) * dot(firstNormal, firstNormal);
    }

    /** Ends the run before a triangle that belongs to none. */
    void skip(int triangle) {
      if (from < triangle) {
        endAt(triangle);
        Arrays.fill(firstNormal, 0);
      }
      from = triangle + 1;
    }

    void endAt(int triangle) {
      if (triangle - from > 1) {
        visitor.face(from, triangle, hash);
      }
      from = triangle;
      hash = 0;
      System.arraycopy(normal, 0, firstNormal, 0, 3);
    }
  }

  private Outlines(Mesh mesh, Visitor visitor) {
    this.mesh = mesh;
    this.visitor = visitor;
  }

  /** Cuts a part into stretches. */
  static List<Stretch> stretchesOf(int part, Mesh mesh, boolean @Nullable [] wanted) {
    List<Stretch> stretches = new ArrayList<>();
    for (int from = 0; from < mesh.primitiveCount(); from += STRETCH) {
      int to = Math.min(from + STRETCH, mesh.primitiveCount());
      stretches.add(new Stretch(part, mesh, from, to, wanted));
    }
    return stretches;
  }

  /**
   * Visits each triangle, each run of triangles in one plane, and each nearly flat fan. A face that
   * starts in the stretch is followed into the next.
   */
  static void visit(Stretch stretch, Visitor visitor) {
    Outlines outlines = new Outlines(stretch.mesh, visitor);
    outlines.flat.from = stretch.from;
    outlines.fan.from = stretch.from;
    int last = Math.min(stretch.to + STRETCH, stretch.mesh.primitiveCount());
    int triangle = stretch.from;
    while (triangle < last && Math.min(outlines.flat.from, outlines.fan.from) < stretch.to) {
      if (stretch.wants(triangle)) {
        outlines.add(triangle);
      } else {
        outlines.flat.skip(triangle);
        outlines.fan.skip(triangle);
      }
      triangle++;
    }
    outlines.flat.endAt(triangle);
    outlines.fan.endAt(triangle);
  }

  /** Returns the hash of a triangle, given a hash of each corner. */
  static long ofTriangle(long a, long b, long c) {
    return edge(a, b) + edge(b, c) + edge(c, a);
  }

  /** Mixes a coordinate into a corner's hash. Adding zero turns -0 into 0. */
  static long mix(long hash, float value) {
    long product = (hash + Float.floatToRawIntBits(value + 0f) + 1) * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 29);
  }

  static long ofPosition(float[] positions, int vertex) {
    return mix(
        mix(mix(0, positions[3 * vertex]), positions[3 * vertex + 1]), positions[3 * vertex + 2]);
  }

  private void add(int triangle) {
    int[] indices = mesh.indices();
    float[] positions = mesh.positions();
    int at = 3 * triangle;
    long hash =
        ofTriangle(
            ofPosition(positions, indices[at]),
            ofPosition(positions, indices[at + 1]),
            ofPosition(positions, indices[at + 2]));
    visitor.face(triangle, triangle + 1, hash);
    FlatNormals.put(mesh, triangle, normal);
    // Corners in a line give a triangle with no area, which belongs to the face before it.
    boolean sliver = dot(normal, normal) == 0;
    if (!sliver && !flat.admits(FLAT)) {
      flat.endAt(triangle);
    }
    boolean fansOut =
        at > 0 && indices[at] == indices[at - 3] && indices[at + 1] == indices[at - 1];
    if (!fansOut || !(sliver || fan.admits(WARPED))) {
      fan.endAt(triangle);
    }
    flat.hash += hash;
    fan.hash += hash;
  }

  private static long edge(long from, long to) {
    return from * Long.rotateLeft(to, 32) - to * Long.rotateLeft(from, 32);
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
