package dev.rasterizer.cli;

import dev.rasterizer.io.json.Spelling;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The facts that {@code info} prints. A mesh counts once for each time that it is placed.
 *
 * @param tight whether a turned mesh is bounded by its vertices, and not by its turned box
 */
record ModelSummary(ModelSpec model, boolean tight) {
  /** Beyond this many vertices, tight bounds take too long. */
  private static final long TIGHT_VERTICES = 20_000_000;

  static ModelSummary of(ModelSpec model) {
    return new ModelSummary(model, new ModelSummary(model, false).vertices() <= TIGHT_VERTICES);
  }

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
      count += isEndless(part) ? 0 : part.mesh().vertexCount();
    }
    return count;
  }

  /** Returns the bounds of all but endless planes. */
  Bounds bounds() {
    if (!tight) {
      return model.bounds(Mat4.IDENTITY);
    }
    Bounds bounds = Bounds.EMPTY;
    for (Part part : model.parts()) {
      if (!isEndless(part)) {
        bounds = bounds.union(boundsOf(part.mesh(), part.modelFromMesh()));
      }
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

  /** Returns the pieces that the file divides the model into, if it does. */
  List<Node> nodes() {
    List<Node> nodes = new ArrayList<>(model.nodes());
    nodes.remove(Node.WHOLE);
    return nodes;
  }

  /** Returns the name that a scene file has for a kind of camera or light. */
  static String typeOf(Object value) {
    String name = value.getClass().getSimpleName();
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  static String shadingOf(MaterialSpec material) {
    return nameOf(material.shading().isLit() ? material.shading() : MaterialSpec.Shading.UNLIT);
  }

  /** Returns a constant's name in the manner of a scene file: BASE_COLOR is baseColor. */
  static String nameOf(Enum<?> constant) {
    return Spelling.camelCase(constant.name());
  }

  private static boolean isEndless(Part part) {
    return part.mesh().topology() == Topology.ENDLESS_PLANE;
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
