package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.file.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows an instance through its controllers to a geometry. Each geometry is read once. */
final class ColladaShapes {
  /** Real chains are a skin over a morph; a long one is a loop. */
  private static final int CHAIN_LENGTH = 16;

  private final ColladaDocument document;
  private final Map<ColladaElement, ColladaShape> geometries = new HashMap<>();
  private final Map<List<Object>, ColladaShape> morphed = new HashMap<>();

  /** Blender writes a mesh's shape keys as a morph, but has its instances name the bare mesh. */
  private final Map<ColladaElement, ColladaElement> shapeKeys = new HashMap<>();

  ColladaShapes(ColladaDocument document) {
    this.document = document;
    if (document.exporter().isBlender()) {
      for (ColladaElement controller : document.all("controller")) {
        ColladaElement morph = controller.child("morph");
        ColladaElement base =
            morph == null ? null : document.find("geometry", morph.attribute("source"));
        if (morph != null && base != null) {
          shapeKeys.putIfAbsent(base, morph);
        }
      }
    }
  }

  /** Returns the shape of one of a placement's surfaces, or null if it is missing. */
  @Nullable ColladaShape of(ColladaElement surface, ColladaPlacement placement) {
    ColladaElement target =
        surface.is("geometry")
            ? surface
            : document.target(surface, surface.is("instance_geometry") ? "geometry" : "controller");
    return target == null ? null : follow(target, surface, placement, 0);
  }

  private ColladaShape follow(
      ColladaElement element, ColladaElement instance, ColladaPlacement placement, int depth) {
    if (element.is("geometry")) {
      ColladaElement keys = shapeKeys.get(element);
      return keys == null ? geometry(element) : morph(keys, geometry(element));
    }
    if (depth == CHAIN_LENGTH) {
      throw element.error(Texts.quoted(element.label()) + " leads to no geometry, only in a loop");
    }
    document.spend(element.size(), element);
    ColladaElement skin = element.child("skin");
    ColladaElement step = skin != null ? skin : element.required("morph");
    ColladaElement source = sourceOf(step);
    ColladaShape shape =
        skin == null && source.is("geometry")
            ? geometry(source)
            : follow(source, instance, placement, depth + 1);
    if (skin == null) {
      return morph(step, shape);
    }
    return shape.placed ? shape : new ColladaSkin(skin, document).pose(shape, instance, placement);
  }

  private ColladaElement sourceOf(ColladaElement step) {
    String reference = step.attribute("source");
    ColladaElement source = document.find("geometry", reference);
    source = source != null ? source : document.find("controller", reference);
    if (source == null) {
      throw step.error("names the geometry " + Texts.quoted(reference) + ", which is missing");
    }
    return source;
  }

  private ColladaShape morph(ColladaElement morph, ColladaShape base) {
    return morphed.computeIfAbsent(
        List.of(morph, base), key -> ColladaMorph.blend(morph, base, this::geometry, document));
  }

  private ColladaShape geometry(ColladaElement element) {
    return geometries.computeIfAbsent(element, key -> ColladaGeometry.read(key, document));
  }
}
