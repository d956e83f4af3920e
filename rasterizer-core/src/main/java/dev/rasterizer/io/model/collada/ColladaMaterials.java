package dev.rasterizer.io.model.collada;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A document's materials. All are asked for first, so that pictures can be decoded together. */
final class ColladaMaterials {
  /** SketchUp's edges are hairlines. */
  private static final double EDGE_PIXELS = 1;

  private final ColladaDocument document;
  private final ColladaImages images;
  private final Map<ColladaElement, Optional<ColladaEffect>> effects = new LinkedHashMap<>();
  private final Map<List<Object>, MaterialSpec> converted = new HashMap<>();
  private @Nullable ColladaShading shading;

  ColladaMaterials(ColladaDocument document, Workers workers) {
    this.document = document;
    this.images = new ColladaImages(document, workers);
  }

  /** Returns a material's effect, or null if it says nothing that can be drawn. */
  @Nullable ColladaEffect effectOf(@Nullable ColladaElement material) {
    if (material == null) {
      return null;
    }
    return effects
        .computeIfAbsent(material, key -> Optional.ofNullable(ColladaEffect.of(key, document)))
        .orElse(null);
  }

  void decodePictures() {
    List<ColladaEffect> used = effects.values().stream().flatMap(Optional::stream).toList();
    for (ColladaEffect effect : used) {
      effect.textures().forEach(images::request);
    }
    images.decodeRequested();
    shading = new ColladaShading(document, images, new ColladaTransparency(document, used));
  }

  /** Returns the material of a mesh, once the pictures have been decoded. */
  MaterialSpec of(@Nullable ColladaEffect effect, Mesh mesh) {
    if (effect == null) {
      return PlainMaterials.of(mesh);
    }
    return converted.computeIfAbsent(
        List.of(effect, mesh.topology(), mesh.has(Attribute.COLOR)), key -> convert(effect, mesh));
  }

  private MaterialSpec convert(ColladaEffect effect, Mesh mesh) {
    MaterialSpec.Builder material =
        Objects.requireNonNull(shading).convert(effect, PlainMaterials.of(mesh).baseColor());
    if (mesh.topology() == Topology.LINES && document.exporter().isSketchUp()) {
      material.pixelWidth(EDGE_PIXELS);
    }
    return material.build();
  }
}
