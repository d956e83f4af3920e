package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Mat4;
import java.util.Arrays;
import java.util.List;

/** The nodes that serve as a mesh's joints, and where each stood when the mesh was bound to it. */
final class Skin {
  /** A joint's matrix in a palette is its first three rows. */
  static final int MATRIX_SIZE = 12;

  private final int[] joints;
  private final Mat4[] jointFromMesh;

  Skin(JsonObject skin, GltfTable nodes, Accessors accessors) {
    List<Json> references = skin.get("joints").list();
    joints = new int[references.size()];
    for (int i = 0; i < joints.length; i++) {
      joints[i] = nodes.index(references.get(i));
    }
    jointFromMesh = new Mat4[joints.length];
    Arrays.fill(jointFromMesh, Mat4.IDENTITY);
    Json matrices = skin.find("inverseBindMatrices");
    if (matrices != null) {
      readBindings(accessors.get(matrices, "MAT4"), matrices);
    }
  }

  /** Returns, joint after joint, the transform from the bound mesh to the posed model. */
  double[] palette(Mat4[] modelFromNodes) {
    double[] palette = new double[MATRIX_SIZE * joints.length];
    for (int i = 0; i < joints.length; i++) {
      double[] rows = modelFromNodes[joints[i]].times(jointFromMesh[i]).toRows();
      System.arraycopy(rows, 0, palette, MATRIX_SIZE * i, MATRIX_SIZE);
    }
    return palette;
  }

  private void readBindings(Accessor matrices, Json reference) {
    if (matrices.count() < joints.length) {
      throw reference.error(
          reference.path()
              + " has "
              + matrices.count()
              + " matrices for "
              + joints.length
              + " joints");
    }
    for (int i = 0; i < joints.length; i++) {
      jointFromMesh[i] = Transform.ofColumns(matrices.element(i));
    }
  }
}
