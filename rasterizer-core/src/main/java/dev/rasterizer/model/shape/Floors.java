package dev.rasterizer.model.shape;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import java.util.List;

/** Invisible floors that show the shadows of what stands on them. */
public final class Floors {
  private Floors() {}

  /** Returns an endless shadow catcher at the height of the objects' lowest vertex. */
  public static ObjectSpec under(List<ObjectSpec> objects) {
    double lowest = Double.POSITIVE_INFINITY;
    Bounds bounds = Bounds.EMPTY;
    for (ObjectSpec object : objects) {
      bounds = bounds.union(object.model().bounds(object.worldFromObject()));
      for (Part part : object.model().parts()) {
        lowest = lowest(part.mesh(), object.worldFromObject().times(part.modelFromMesh()), lowest);
      }
    }
    // A hair lower, so that a model's own flat base does not fight with the floor.
    double height = Double.isFinite(lowest) ? lowest - 1e-4 * bounds.radius() : 0;
    MaterialSpec catcher =
        new MaterialSpec.Builder().shading(MaterialSpec.Shading.SHADOW_CATCHER).build();
    Mat4 worldFromObject = Mat4.translation(new Vec3(0, height, 0));
    return new ObjectSpec(
        "floor", ModelSpec.of(Shapes.ground()), catcher, worldFromObject, false, true);
  }

  /** A turned mesh's box reaches below its vertices, so it serves only to skip the mesh. */
  private static double lowest(Mesh mesh, Mat4 worldFromMesh, double soFar) {
    if (mesh.bounds().transformed(worldFromMesh).min().y() >= soFar) {
      return soFar;
    }
    Vec3 up = new Vec3(worldFromMesh.get(1, 0), worldFromMesh.get(1, 1), worldFromMesh.get(1, 2));
    double lowest = soFar;
    for (int vertex : mesh.indices()) {
      double y = mesh.position(vertex).dot(up) + worldFromMesh.get(1, 3);
      if (y < lowest && Double.isFinite(y)) {
        lowest = y;
      }
    }
    return lowest;
  }
}
