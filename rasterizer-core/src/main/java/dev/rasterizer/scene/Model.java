package dev.rasterizer.scene;

import dev.rasterizer.light.Light;
import dev.rasterizer.math.Mat4;
import java.util.List;

/**
 * What a model file or a shape holds, posed and flattened. Its triangles are numbered from 0, part
 * after part. Cameras and lights are in the model's own space.
 *
 * @param variants the names of the material variants that could have been chosen
 */
public record Model(
    List<Part> parts,
    List<NamedCamera> cameras,
    List<Light> lights,
    List<Animation> animations,
    List<String> variants) {
  /** An animation that could have been chosen. */
  public record Animation(String name, double seconds) {}

  public Model {
    parts = List.copyOf(parts);
    cameras = List.copyOf(cameras);
    lights = List.copyOf(lights);
    animations = List.copyOf(animations);
    variants = List.copyOf(variants);
  }

  public static Model of(List<Part> parts) {
    return new Model(parts, List.of(), List.of(), List.of(), List.of());
  }

  public static Model of(Mesh mesh) {
    return of(List.of(new Part(mesh, MaterialSpec.DEFAULT, Mat4.IDENTITY)));
  }

  /** Returns a box round the transformed parts, leaving out endless planes. */
  public Bounds bounds(Mat4 targetFromModel) {
    Bounds bounds = Bounds.EMPTY;
    for (Part part : parts) {
      if (part.mesh().topology() != Topology.ENDLESS_PLANE) {
        bounds =
            bounds.union(
                part.mesh().bounds().transformed(targetFromModel.times(part.modelFromMesh())));
      }
    }
    return bounds;
  }
}
