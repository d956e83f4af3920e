package dev.rasterizer.model.mesh;

import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Adds lines along the edges of objects. Objects that share a mesh share its lines when they pass
 * through the same instance. Thread-safe.
 */
public final class EdgeOverlay {
  private final EdgeStyle style;
  private final MaterialSpec ink;
  private final Map<Mesh, Mesh> linesByMesh = Collections.synchronizedMap(new WeakHashMap<>());

  public EdgeOverlay(EdgeStyle style) {
    this.style = style;
    this.ink =
        new MaterialSpec.Builder()
            .name("edges")
            .shading(Shading.UNLIT)
            .baseColor(style.color())
            .alphaMode(style.color().alpha() < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE)
            .pixelWidth(style.pixelWidth())
            .build();
  }

  /**
   * Returns the object with its edges. Its material moves into its parts, so that it does not
   * replace that of the lines. Points, lines, endless planes and shadow catchers stay as they are.
   */
  public ObjectSpec apply(ObjectSpec object) {
    ModelSpec model = object.model();
    List<Part> parts = new ArrayList<>();
    List<Part> lines = new ArrayList<>();
    for (Part part : model.parts()) {
      MaterialSpec material = object.materialOf(part);
      boolean hasEdges =
          part.mesh().topology() == Topology.TRIANGLES
              && material.shading() != Shading.SHADOW_CATCHER;
      if (!hasEdges || style.mode() != EdgeStyle.Mode.WIREFRAME) {
        parts.add(part.withMaterial(material));
      }
      if (hasEdges && linesOf(part.mesh()).primitiveCount() > 0) {
        lines.add(new Part(linesOf(part.mesh()), ink, part.modelFromMesh(), ownerOf(part)));
      }
    }
    parts.addAll(lines);
    return new ObjectSpec(
        object.name(),
        model.withParts(parts),
        null,
        object.worldFromObject(),
        object.castShadow(),
        object.receiveShadow());
  }

  /** An edge may lie between two nodes, so lines have one only if the whole part does. */
  private static Node ownerOf(Part part) {
    return part.nodes().nodes().size() == 1 ? part.nodes().nodeOf(0) : Node.WHOLE;
  }

  private Mesh linesOf(Mesh mesh) {
    return linesByMesh.computeIfAbsent(mesh, this::findLines);
  }

  private Mesh findLines(Mesh mesh) {
    EdgeFinder finder = new EdgeFinder(mesh, style.creaseAngle());
    return style.mode() == EdgeStyle.Mode.FEATURES ? finder.features() : finder.all();
  }
}
