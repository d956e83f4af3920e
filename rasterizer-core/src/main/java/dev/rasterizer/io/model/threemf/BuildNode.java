package dev.rasterizer.io.model.threemf;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object, or a slicer's volume, with all that it holds. Its placements share it, so the size of
 * the whole build is known before it is laid out.
 *
 * @param filament from 1, or 0 for that of whatever holds it
 */
record BuildNode(
    String name, int filament, List<ObjectSurface> surfaces, List<Child> children, Size size) {
  /** One placement of a node in another. */
  record Child(BuildNode node, Mat4 parentFromNode) {}

  /** What a node comes to when it is laid out; one that has no surface counts as an instance. */
  record Size(long instances, long triangles, int depth) {}

  static BuildNode of(
      String name, int filament, List<ObjectSurface> surfaces, List<Child> children) {
    long instances = Math.max(1, surfaces.size());
    long triangles = surfaces.stream().mapToLong(surface -> surface.mesh().primitiveCount()).sum();
    int depth = 0;
    for (Child child : children) {
      instances += child.node.size.instances;
      triangles += child.node.size.triangles;
      depth = Math.max(depth, child.node.size.depth);
    }
    return new BuildNode(
        name, filament, surfaces, children, new Size(instances, triangles, depth + 1));
  }

  /** Returns this node with the name and the filament that a volume gives it, if it does. */
  BuildNode as(SlicerVolume volume) {
    return new BuildNode(
        volume.name().isEmpty() ? name : volume.name(),
        volume.filament() == 0 ? filament : volume.filament(),
        surfaces,
        children,
        size);
  }

  /** Lays out the children of this node, which stands for the build. */
  List<Part> flatten(Mat4 modelFromBuild, Filaments filaments) {
    List<Part> parts = new ArrayList<>();
    for (Child item : children) {
      place(item, new Placement(null, modelFromBuild, 0), filaments, parts);
    }
    return parts;
  }

  private record Placement(@Nullable Node node, Mat4 modelFromNode, int filament) {}

  private static void place(Child child, Placement parent, Filaments filaments, List<Part> parts) {
    BuildNode source = child.node;
    Node node = new Node(source.name, parent.node);
    Mat4 modelFromNode = parent.modelFromNode.times(child.parentFromNode);
    int filament = source.filament == 0 ? parent.filament : source.filament;
    for (ObjectSurface surface : source.surfaces) {
      MaterialSpec own = surface.material();
      Mat4 modelFromMesh = modelFromNode.times(Mat4.translation(surface.origin().point()));
      MaterialSpec material = own == null ? filaments.material(surface, filament) : own;
      parts.add(new Part(surface.mesh(), material, modelFromMesh, node));
    }
    for (Child inner : source.children) {
      place(inner, new Placement(node, modelFromNode, filament), filaments, parts);
    }
  }
}
