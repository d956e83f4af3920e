package dev.rasterizer.io.model.fbx;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Linear blend skinning in the saved pose. A cluster's Transform takes the mesh's node to its bone
 * as they were bound, and its TransformLink is where the bone then was. The result is in the
 * geometry's own space, so that the node's transform places it like any other mesh.
 */
final class FbxSkin {
  /** Each vertex has the top three rows of a weighted sum of matrices, then the sum of weights. */
  private static final int STRIDE = 13;

  private static final int WEIGHT = 12;

  private final double[] sums;

  private FbxSkin(int vertices) {
    sums = new double[Math.multiplyExact(STRIDE, vertices)];
  }

  /** Returns the skin of a node's geometry, or null if it has none. */
  static @Nullable FbxSkin of(
      FbxObject geometry, int vertices, FbxNode node, FbxHierarchy hierarchy, FbxInput input) {
    List<FbxObject> skins = geometry.members("Deformer", "Skin");
    if (skins.isEmpty()) {
      return null;
    }
    Mat4 geometryFromWorld = node.worldFromGeometry().inverse();
    if (!Double.isFinite(geometryFromWorld.determinant())) {
      return null;
    }
    List<FbxObject> clusters = skins.get(0).members("Deformer");
    input.charge((long) Double.BYTES * STRIDE * ((long) vertices + clusters.size()));
    Mat4 nodeFromGeometry = FbxTransform.nodeFromGeometry(node.model().properties);
    FbxSkin skin = new FbxSkin(vertices);
    for (FbxObject cluster : clusters) {
      input.chargeVisit(cluster);
      Mat4 worldFromNode = worldFromNode(cluster, node, hierarchy);
      skin.add(cluster.record, geometryFromWorld.times(worldFromNode).times(nodeFromGeometry));
    }
    return skin;
  }

  /** Returns where one bone, acting alone, would put the mesh's node. */
  private static Mat4 worldFromNode(FbxObject cluster, FbxNode node, FbxHierarchy hierarchy) {
    List<FbxObject> links = cluster.members("Model");
    FbxNode bone = links.isEmpty() ? null : hierarchy.nodeOf(links.get(0));
    Mat4 boneFromNode = matrix(cluster.record.child("Transform"));
    Mat4 worldFromBound = matrix(cluster.record.child("TransformLink"));
    Mat4 unmoved = node.transform().worldFromNode();
    if (boneFromNode == null && worldFromBound != null) {
      boneFromNode = worldFromBound.inverse().times(unmoved);
    }
    Mat4 worldFromBone = bone == null ? worldFromBound : bone.transform().worldFromNode();
    return worldFromBone == null || boneFromNode == null
        ? unmoved
        : worldFromBone.times(boneFromNode);
  }

  private static @Nullable Mat4 matrix(FbxRecord record) {
    double[] columns = record.doubles();
    if (columns.length != 16) {
      return null;
    }
    double[] rows = Mat4.IDENTITY.toRows();
    for (int i = 0; i < 12; i++) {
      rows[i] = columns[4 * (i % 4) + i / 4];
    }
    return Mat4.ofRows(rows);
  }

  private void add(FbxRecord cluster, Mat4 posedFromRest) {
    double[] matrix = posedFromRest.toRows();
    int[] vertices = cluster.child("Indexes").ints();
    double[] weights = cluster.child("Weights").doubles();
    for (int i = 0; i < Math.min(vertices.length, weights.length); i++) {
      if (vertices[i] >= 0 && vertices[i] < sums.length / STRIDE && weights[i] > 0) {
        int at = STRIDE * vertices[i];
        for (int cell = 0; cell < WEIGHT; cell++) {
          sums[at + cell] += weights[i] * matrix[cell];
        }
        sums[at + WEIGHT] += weights[i];
      }
    }
  }

  /** Moves the positions in place. A vertex that no bone holds stays with its node. */
  void pose(double[] positions) {
    for (int at = 0, row = 0; row < sums.length; at += 3, row += STRIDE) {
      double weight = sums[row + WEIGHT];
      double x = positions[at];
      double y = positions[at + 1];
      double z = positions[at + 2];
      for (int axis = 0; axis < 3 && weight > 0; axis++) {
        int cell = row + 4 * axis;
        positions[at + axis] =
            (sums[cell] * x + sums[cell + 1] * y + sums[cell + 2] * z + sums[cell + 3]) / weight;
      }
    }
  }

  FbxLayer pose(FbxLayer normals, FbxPolygons polygons) {
    return FbxLayer.ofNormals(
        normals.rows.length, corner -> turned(normals.normal(corner), polygons.vertices[corner]));
  }

  /** Normals go by the matrix of cofactors, whose rows are cross products of the matrix's rows. */
  private Vec3 turned(Vec3 normal, int vertex) {
    int at = STRIDE * vertex;
    if (!(sums[at + WEIGHT] > 0)) {
      return normal;
    }
    Vec3 x = new Vec3(sums[at], sums[at + 1], sums[at + 2]);
    Vec3 y = new Vec3(sums[at + 4], sums[at + 5], sums[at + 6]);
    Vec3 z = new Vec3(sums[at + 8], sums[at + 9], sums[at + 10]);
    return new Vec3(y.cross(z).dot(normal), z.cross(x).dot(normal), x.cross(y).dot(normal));
  }
}
