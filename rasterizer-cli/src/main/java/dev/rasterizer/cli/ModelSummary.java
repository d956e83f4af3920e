package dev.rasterizer.cli;

import dev.rasterizer.io.json.Spelling;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The facts that {@code info} prints. A mesh counts once for each time that it is placed. */
record ModelSummary(ModelSpec model) {
  /** Beyond this many, a turned mesh is bounded by its turned box and not by its vertices. */
  private static final long EXACT_VERTICES = 20_000_000;

  long primitives(Topology topology) {
    long count = 0;
    for (Part part : model.parts()) {
      count += part.mesh().topology() == topology ? part.mesh().primitiveCount() : 0;
    }
    return count;
  }

  long vertices() {
    long count = 0;
    for (Part part : model.parts()) {
      count += part.mesh().vertexCount();
    }
    return count;
  }

  Bounds bounds() {
    if (vertices() > EXACT_VERTICES) {
      return model.bounds(Mat4.IDENTITY);
    }
    Bounds bounds = Bounds.EMPTY;
    for (Part part : model.parts()) {
      bounds = bounds.union(boundsOf(part.mesh(), part.modelFromMesh()));
    }
    return bounds;
  }

  /** Returns the materials in use, in the order of their first use. */
  List<MaterialSpec> materials() {
    Set<MaterialSpec> materials = new LinkedHashSet<>();
    for (Part part : model.parts()) {
      materials.add(part.material());
    }
    return List.copyOf(materials);
  }

  /** Returns the name that a scene file has for a kind of camera or light. */
  static String typeOf(Object value) {
    return value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  static String shadingOf(MaterialSpec material) {
    return nameOf(material.shading().isLit() ? material.shading() : MaterialSpec.Shading.UNLIT);
  }

  /** Returns a constant's name in the manner of a scene file: BASE_COLOR is baseColor. */
  static String nameOf(Enum<?> constant) {
    return Spelling.camelCase(constant.name());
  }

  private static Bounds boundsOf(Mesh mesh, Mat4 modelFromMesh) {
    if (!turns(modelFromMesh)) {
      return mesh.bounds().transformed(modelFromMesh);
    }
    Bounds bounds = Bounds.EMPTY;
    boolean[] seen = new boolean[mesh.vertexCount()];
    for (int vertex : mesh.indices()) {
      if (!seen[vertex]) {
        seen[vertex] = true;
        bounds = bounds.with(modelFromMesh.point(mesh.position(vertex)));
      }
    }
    return bounds;
  }

  private static boolean turns(Mat4 matrix) {
    for (int row = 0; row < 3; row++) {
      if (matrix.get(row, (row + 1) % 3) != 0 || matrix.get(row, (row + 2) % 3) != 0) {
        return true;
      }
    }
    return false;
  }
}
