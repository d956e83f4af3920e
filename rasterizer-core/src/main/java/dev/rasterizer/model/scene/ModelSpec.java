package dev.rasterizer.model.scene;

import dev.rasterizer.light.Light;
import dev.rasterizer.math.Mat4;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a model file or a shape holds, posed and flattened. Its triangles are numbered from 0, part
 * after part. Cameras and lights are in the model's own space.
 *
 * @param variants the names of the material variants that could have been chosen
 * @param uprighting the turn, already applied, that took the file's own up axis to +Y
 */
public record ModelSpec(
    List<Part> parts,
    List<NamedCamera> cameras,
    List<Light> lights,
    List<Animation> animations,
    List<String> variants,
    Mat4 uprighting) {
  /** An animation that could have been chosen. */
  public record Animation(String name, double seconds) {}

  public ModelSpec {
    parts = List.copyOf(parts);
    cameras = List.copyOf(cameras);
    lights = List.copyOf(lights);
    animations = List.copyOf(animations);
    variants = List.copyOf(variants);
  }

  public static ModelSpec of(List<Part> parts) {
    return of(parts, List.of(), Mat4.IDENTITY);
  }

  /** Returns a model with no lights, animations or variants. */
  public static ModelSpec of(List<Part> parts, List<NamedCamera> cameras, Mat4 uprighting) {
    return new ModelSpec(parts, cameras, List.of(), List.of(), List.of(), uprighting);
  }

  public static ModelSpec of(Mesh mesh) {
    return of(List.of(new Part(mesh, MaterialSpec.DEFAULT, Mat4.IDENTITY)));
  }

  public ModelSpec withParts(List<Part> others) {
    return new ModelSpec(others, cameras, lights, animations, variants, uprighting);
  }

  /** Returns the parts alone, with another turn from the file's axes in place of their own. */
  public ModelSpec uprightedBy(Mat4 modelFromFile) {
    Mat4 turn = modelFromFile.times(uprighting.inverse());
    List<Part> turned = new ArrayList<>();
    for (Part part : parts) {
      turned.add(
          new Part(part.mesh(), part.material(), turn.times(part.modelFromMesh()), part.nodes()));
    }
    return of(turned, List.of(), modelFromFile);
  }

  /** Returns the nodes that have something to draw, in the order of their first primitives. */
  public List<Node> nodes() {
    Set<Node> nodes = new LinkedHashSet<>();
    for (Part part : parts) {
      nodes.addAll(part.nodes().nodes());
    }
    return List.copyOf(nodes);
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
