package dev.rasterizer.model.mesh;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.TextureSpec.UvTransform;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Makes the tangents that a normal map needs, in the manner of MikkTSpace, which bakers assume.
 *
 * <p>Each triangle's direction of growing u is laid into the tangent plane of each of its corners
 * and weighted by the corner's angle. Corners that agree in position, normal, texture coordinate
 * and handedness share the sum, however the mesh is indexed. A normal map's green points up the
 * image while v runs down it, so the bitangent is the direction of falling v.
 */
public final class Tangents {
  private static final byte UNKNOWN = 0;
  private static final byte RIGHT = 1;
  private static final byte LEFT = -1;

  private final Mesh mesh;
  private final float[] normals;
  private final float[] uvs;
  private final int[] welded;

  /** Each triangle's handedness, which is unknown when it has no area in the texture. */
  private final byte[] hands;

  /** Two vectors for each welded vertex: the right-handed sum, then the left-handed one. */
  private final float[] sums;

  private Tangents(Mesh mesh, Attribute uvSet, UvTransform transform) {
    this.mesh = mesh;
    this.normals = mesh.values(Attribute.NORMAL);
    this.uvs =
        mesh.has(uvSet) ? moved(mesh.values(uvSet), transform) : new float[2 * mesh.vertexCount()];
    this.welded = PositionWelder.firstEqual(mesh.vertexCount(), mesh.positions(), normals, uvs);
    this.hands = new byte[mesh.primitiveCount()];
    this.sums = new float[6 * mesh.vertexCount()];
  }

  /**
   * Returns the same triangles in the same order, with tangents, and with flat normals if there
   * were none. A vertex on a seam between mirrored halves of the texture becomes two. Points and
   * lines are returned as they are.
   *
   * @param transform that of the normal map, whose axes the tangents follow
   */
  public static Mesh generate(Mesh mesh, Attribute uvSet, UvTransform transform) {
    if (mesh.topology() == Topology.POINTS
        || mesh.topology() == Topology.LINES
        || mesh.primitiveCount() == 0) {
      return mesh;
    }
    Mesh withNormals = mesh.has(Attribute.NORMAL) ? mesh : FlatNormals.applied(mesh);
    Tangents tangents = new Tangents(withNormals, uvSet, turnOf(transform));
    for (int triangle = 0; triangle < mesh.primitiveCount(); triangle++) {
      tangents.addTriangle(triangle);
    }
    return tangents.splitByHand();
  }

  /** Returns the part of a transform that affects tangents. Offsets and positive scales do not. */
  public static UvTransform turnOf(UvTransform t) {
    return t.uv() == 0 && t.vu() == 0 && t.uu() >= 0 && t.vv() >= 0
        ? UvTransform.IDENTITY
        : new UvTransform(t.uu(), t.uv(), 0, t.vu(), t.vv(), 0);
  }

  @SuppressWarnings("ReferenceEquality") // turnOf gives the constant itself.
  private static float[] moved(float[] uvs, UvTransform turn) {
    if (turn == UvTransform.IDENTITY) {
      return uvs;
    }
    float[] moved = new float[uvs.length];
    for (int at = 0; at < uvs.length; at += 2) {
      moved[at] = (float) (turn.uu() * uvs[at] + turn.uv() * uvs[at + 1]);
      moved[at + 1] = (float) (turn.vu() * uvs[at] + turn.vv() * uvs[at + 1]);
    }
    return moved;
  }

  private void addTriangle(int triangle) {
    int a = mesh.indices()[3 * triangle];
    int b = mesh.indices()[3 * triangle + 1];
    int c = mesh.indices()[3 * triangle + 2];
    double dv1 = (double) uvs[2 * b + 1] - uvs[2 * a + 1];
    double dv2 = (double) uvs[2 * c + 1] - uvs[2 * a + 1];
    double uvArea =
        ((double) uvs[2 * b] - uvs[2 * a]) * dv2 - ((double) uvs[2 * c] - uvs[2 * a]) * dv1;
    Vec3 ab = mesh.position(b).minus(mesh.position(a));
    Vec3 ac = mesh.position(c).minus(mesh.position(a));
    Vec3 alongU = ab.times(dv2).minus(ac.times(dv1)).times(Math.signum(uvArea));
    if (!(alongU.isFinite() && alongU.length() > 0)) {
      return;
    }
    boolean facesItsNormals = ab.cross(ac).dot(normal(a).plus(normal(b)).plus(normal(c))) >= 0;
    byte hand = (uvArea < 0) == facesItsNormals ? RIGHT : LEFT;
    hands[triangle] = hand;
    Vec3 bc = ac.minus(ab);
    addCorner(a, hand, alongU, ab, ac);
    addCorner(b, hand, alongU, bc, ab.times(-1));
    addCorner(c, hand, alongU, ac, bc);
  }

  private void addCorner(int vertex, byte hand, Vec3 alongU, Vec3 side1, Vec3 side2) {
    Vec3 normal = normal(vertex);
    double angle = CornerAngles.ofCosine(flattened(side1, normal).dot(flattened(side2, normal)));
    Vec3 share = flattened(alongU, normal).times(angle);
    if (share.isFinite()) {
      int at = sumAt(vertex, hand);
      sums[at] += (float) share.x();
      sums[at + 1] += (float) share.y();
      sums[at + 2] += (float) share.z();
    }
  }

  /**
   * Gives each vertex the handedness of its first triangle, and duplicates it if another triangle
   * has the opposite one.
   */
  private Mesh splitByHand() {
    int count = mesh.vertexCount();
    int[] indices = mesh.indices().clone();
    byte[] vertexHands = new byte[count];
    int[] twins = new int[count];
    IntArrayList twinned = new IntArrayList();
    for (int corner = 0; corner < indices.length; corner++) {
      int vertex = indices[corner];
      byte hand = hands[corner / 3];
      if (vertexHands[vertex] == UNKNOWN) {
        vertexHands[vertex] = hand;
      } else if (hand == -vertexHands[vertex]) {
        if (twins[vertex] == 0) {
          twins[vertex] = count + twinned.size();
          twinned.add(vertex);
        }
        indices[corner] = twins[vertex];
      }
    }
    int[] sources = new int[count + twinned.size()];
    Arrays.setAll(sources, i -> i < count ? i : twinned.getInt(i - count));
    Mesh split = twinned.isEmpty() ? mesh : VertexTables.copied(mesh, sources, indices);
    return split.with(Attribute.TANGENT, tangents(sources, vertexHands));
  }

  private float[] tangents(int[] sources, byte[] vertexHands) {
    float[] tangents = new float[4 * sources.length];
    for (int i = 0; i < sources.length; i++) {
      int vertex = sources[i];
      int hand = i == vertex ? vertexHands[vertex] : -vertexHands[vertex];
      if (hand == UNKNOWN) {
        hand = sum(vertex, RIGHT).length() < sum(vertex, LEFT).length() ? LEFT : RIGHT;
      }
      Vec3 sum = sum(vertex, hand);
      Vec3 tangent = sum.length() > 0 ? sum.unit() : anyPerpendicular(normal(vertex));
      tangents[4 * i] = (float) tangent.x();
      tangents[4 * i + 1] = (float) tangent.y();
      tangents[4 * i + 2] = (float) tangent.z();
      tangents[4 * i + 3] = hand == LEFT ? -1 : 1;
    }
    return tangents;
  }

  private Vec3 sum(int vertex, int hand) {
    int at = sumAt(vertex, hand);
    return new Vec3(sums[at], sums[at + 1], sums[at + 2]);
  }

  private int sumAt(int vertex, int hand) {
    return 6 * welded[vertex] + (hand == LEFT ? 3 : 0);
  }

  private Vec3 normal(int vertex) {
    return new Vec3(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]).unit();
  }

  private static Vec3 flattened(Vec3 direction, Vec3 normal) {
    return direction.minus(normal.times(normal.dot(direction))).unit();
  }

  private static Vec3 anyPerpendicular(Vec3 normal) {
    Vec3 axis = Math.abs(normal.x()) > 0.9 ? Vec3.UP : new Vec3(1, 0, 0);
    return normal.isFinite() ? flattened(axis, normal) : axis;
  }
}
