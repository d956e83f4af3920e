package dev.rasterizer.io.model;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.nio.file.Path;

/** Explains why a model that was read without fault gives an empty picture. */
public final class BlankModels {
  private BlankModels() {}

  /** Warns if no part of a model could cover a pixel. */
  public static void warnIfBlank(ModelSpec model, Path file, Sources sources) {
    for (Part part : model.parts()) {
      Mesh mesh = part.mesh();
      if (mesh.topology() == Topology.TRIANGLES ? hasArea(part) : !mesh.bounds().isEmpty()) {
        return;
      }
    }
    String cause =
        model.parts().isEmpty()
            ? "its scene holds no mesh"
            : "every face lacks area or has a corner that is not finite";
    sources.warn(file + ": there is nothing to draw: " + cause);
  }

  private static boolean hasArea(Part part) {
    Mesh mesh = part.mesh();
    Mat4 modelFromMesh = part.modelFromMesh();
    int[] indices = mesh.indices();
    for (int at = 0; at < indices.length; at += 3) {
      Vec3 a = mesh.position(indices[at]);
      Vec3 ab = modelFromMesh.direction(mesh.position(indices[at + 1]).minus(a));
      Vec3 normal = ab.cross(modelFromMesh.direction(mesh.position(indices[at + 2]).minus(a)));
      if (normal.isFinite() && normal.length() > 0) {
        return true;
      }
    }
    return false;
  }
}
