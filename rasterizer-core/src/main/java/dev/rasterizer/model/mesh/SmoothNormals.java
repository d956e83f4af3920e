package dev.rasterizer.model.mesh;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Gives normals to triangles that have none. At each corner, the faces that meet there within the
 * crease angle of the corner's own are weighted by their angles (Thürmer and Wüthrich 1998).
 */
final class SmoothNormals {
  /** Where more faces meet, as at the tip of a fine cone, an even sample of them is taken. */
  private static final int MOST_FACES = 128;

  /** Faces that meet at exactly the crease angle are smooth, whatever the rounding. */
  private static final double SLACK = 1e-6;

  private final List<Mesh> meshes;
  private final double leastCosine;

  /** By triangle, numbered through all the meshes. */
  private final float[] faceNormals;

  /** By corner: its angle, and the number of its position among the distinct ones. */
  private final float[] angles;

  private final int[] places;

  /** The corners sorted by place, and where each place's begin. */
  private final int[] cornersByPlace;

  private final int[] starts;

  private SmoothNormals(List<Mesh> meshes, double creaseDegrees) {
    this.meshes = meshes;
    this.leastCosine = StrictMath.cos(creaseDegrees * Math.PI / 180) - SLACK;
    int corners = 0;
    int vertices = 0;
    for (Mesh mesh : meshes) {
      corners = Math.addExact(corners, mesh.indices().length);
      vertices = Math.addExact(vertices, mesh.vertexCount());
    }
    faceNormals = new float[corners];
    angles = new float[corners];
    places = new int[corners];
    cornersByPlace = new int[corners];
    starts = new int[vertices + 1];
    measure(PositionWelder.firstEqual(vertices, allPositions(vertices)));
    sortByPlace();
  }

  /** Returns meshes that share a space with normals, which are smooth across their borders too. */
  static List<Mesh> applied(List<Mesh> meshes, double creaseDegrees) {
    SmoothNormals normals = new SmoothNormals(meshes, creaseDegrees);
    List<Mesh> smooth = new ArrayList<>();
    int firstCorner = 0;
    for (Mesh mesh : meshes) {
      smooth.add(normals.withNormals(mesh, firstCorner));
      firstCorner += mesh.indices().length;
    }
    return smooth;
  }

  private float[] allPositions(int vertices) {
    if (meshes.size() == 1) {
      return meshes.get(0).positions();
    }
    float[] all = new float[Math.multiplyExact(3, vertices)];
    int at = 0;
    for (Mesh mesh : meshes) {
      System.arraycopy(mesh.positions(), 0, all, at, mesh.positions().length);
      at += mesh.positions().length;
    }
    return all;
  }

  private void measure(int[] welded) {
    int corner = 0;
    int firstVertex = 0;
    for (Mesh mesh : meshes) {
      int[] indices = mesh.indices();
      for (int at = 0; at < indices.length; at += 3, corner += 3) {
        measureFace(mesh, at, corner);
        for (int i = 0; i < 3; i++) {
          places[corner + i] = welded[firstVertex + indices[at + i]];
        }
      }
      firstVertex += mesh.vertexCount();
    }
  }

  private void measureFace(Mesh mesh, int at, int corner) {
    Vec3 normal = FlatNormals.of(mesh, at / 3);
    if (!normal.isFinite()) {
      return;
    }
    faceNormals[corner] = (float) normal.x();
    faceNormals[corner + 1] = (float) normal.y();
    faceNormals[corner + 2] = (float) normal.z();
    Vec3 a = mesh.position(mesh.indices()[at]);
    Vec3 b = mesh.position(mesh.indices()[at + 1]);
    Vec3 c = mesh.position(mesh.indices()[at + 2]);
    Vec3 ab = b.minus(a).unit();
    Vec3 bc = c.minus(b).unit();
    Vec3 ca = a.minus(c).unit();
    angles[corner] = (float) CornerAngles.ofCosine(-ca.dot(ab));
    angles[corner + 1] = (float) CornerAngles.ofCosine(-ab.dot(bc));
    angles[corner + 2] = (float) CornerAngles.ofCosine(-bc.dot(ca));
  }

  private void sortByPlace() {
    for (int place : places) {
      starts[place]++;
    }
    for (int place = 1; place < starts.length; place++) {
      starts[place] += starts[place - 1];
    }
    for (int corner = places.length - 1; corner >= 0; corner--) {
      cornersByPlace[--starts[places[corner]]] = corner;
    }
  }

  /** A vertex is copied only where its corners come to differ in their normals. */
  private Mesh withNormals(Mesh mesh, int firstCorner) {
    int[] indices = mesh.indices().clone();
    int[] newest = new int[mesh.vertexCount()];
    IntArrayList sources = new IntArrayList(newest.length);
    FloatArrayList normals = new FloatArrayList(3 * newest.length);
    float[] normal = new float[3];
    for (int corner = 0; corner < indices.length; corner++) {
      sumAt(firstCorner + corner, normal);
      int vertex = indices[corner];
      int at = 3 * (newest[vertex] - 1);
      if (at < 0 || !Arrays.equals(normal, 0, 3, normals.elements(), at, at + 3)) {
        sources.add(vertex);
        normals.addElements(normals.size(), normal);
        newest[vertex] = sources.size();
      }
      indices[corner] = newest[vertex] - 1;
    }
    return VertexTables.copied(mesh, sources.toIntArray(), indices)
        .with(Attribute.NORMAL, normals.toFloatArray());
  }

  private void sumAt(int corner, float[] normal) {
    int own = corner - corner % 3;
    int from = starts[places[corner]];
    int to = starts[places[corner] + 1];
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = from, step = 1 + (to - from - 1) / MOST_FACES; i < to; i += step) {
      int other = cornersByPlace[i];
      int face = other - other % 3;
      if (cosine(own, face) >= leastCosine) {
        x += (double) angles[other] * faceNormals[face];
        y += (double) angles[other] * faceNormals[face + 1];
        z += (double) angles[other] * faceNormals[face + 2];
      }
    }
    double length = Math.sqrt(x * x + y * y + z * z);
    if (x * faceNormals[own] + y * faceNormals[own + 1] + z * faceNormals[own + 2] > SLACK) {
      normal[0] = (float) (x / length);
      normal[1] = (float) (y / length);
      normal[2] = (float) (z / length);
    } else {
      System.arraycopy(faceNormals, own, normal, 0, 3);
    }
  }

  private double cosine(int first, int second) {
    float[] n = faceNormals;
    return (double) n[first] * n[second]
        + (double) n[first + 1] * n[second + 1]
        + (double) n[first + 2] * n[second + 2];
  }
}
