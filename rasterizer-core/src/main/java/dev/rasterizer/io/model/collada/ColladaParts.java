package dev.rasterizer.io.model.collada;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns placements into parts. What many placements have in common is made once. */
final class ColladaParts {
  /** About how many values a placed mesh takes to hold. */
  private static final int PART_VALUES = 32;

  private final ColladaDocument document;
  private final Workers workers;
  private final ColladaShapes shapes;
  private final ColladaMaterials materials;
  private final Map<List<Object>, ColladaMeshes> meshes = new LinkedHashMap<>();
  private final Map<ColladaElement, List<Piece>> shared = new HashMap<>();
  private long partCount;

  /** One group of one surface; {@code nodeFromShape} is null if a skin has placed it. */
  private record Piece(
      ColladaMeshes meshes,
      int group,
      @Nullable ColladaEffect effect,
      @Nullable Mat4 nodeFromShape) {}

  ColladaParts(ColladaDocument document, Workers workers) {
    this.document = document;
    this.workers = workers;
    this.shapes = new ColladaShapes(document);
    this.materials = new ColladaMaterials(document, workers);
  }

  List<Part> of(List<ColladaPlacement> placements) {
    List<List<Piece>> plans = new ArrayList<>();
    for (ColladaPlacement placement : placements) {
      plans.add(plan(placement));
    }
    materials.decodePictures();
    List<ColladaMeshes> jobs = List.copyOf(meshes.values());
    workers.forEach(jobs.size(), (worker, index) -> jobs.get(index).build());
    BackToBackFaces backToBack = new BackToBackFaces(document.exporter().isSketchUp());
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < placements.size(); i++) {
      parts.addAll(backToBack.separate(place(plans.get(i), placements.get(i))));
    }
    checkTriangles(parts);
    return parts;
  }

  private List<Piece> plan(ColladaPlacement placement) {
    ColladaElement key = placement.surfaces().get(0);
    List<Piece> pieces = shared.get(key);
    if (pieces == null) {
      pieces = new ArrayList<>();
      for (ColladaElement surface : placement.surfaces()) {
        addPieces(surface, placement, pieces);
        checkParts(partCount + pieces.size());
      }
      if (pieces.stream().allMatch(piece -> piece.nodeFromShape != null)) {
        shared.put(key, pieces);
      }
    }
    partCount += pieces.size();
    checkParts(partCount);
    document.spend((long) PART_VALUES * pieces.size(), key);
    return pieces;
  }

  private void addPieces(ColladaElement surface, ColladaPlacement placement, List<Piece> pieces) {
    document.spend(surface.size(), surface);
    ColladaShape shape = shapes.of(surface, placement);
    if (shape == null || shape.groups.isEmpty()) {
      return;
    }
    ColladaBinding binding = new ColladaBinding(surface, document);
    List<@Nullable ColladaEffect> effects = new ArrayList<>();
    List<List<ColladaLayer>> uvSets = new ArrayList<>();
    for (ColladaGroup group : shape.groups) {
      ColladaEffect effect = materials.effectOf(binding.material(group, shape.groups.size() == 1));
      effects.add(effect);
      uvSets.add(binding.uvSets(group, effect == null ? List.of() : effect.uvNames()));
    }
    ColladaMeshes made =
        meshes.computeIfAbsent(
            List.of(shape, uvSets),
            key -> {
              document.spend(shape.size(), surface);
              return new ColladaMeshes(shape, uvSets);
            });
    Mat4 nodeFromShape = shape.placed ? null : placement.axes().from(shape.geometry.axes());
    for (int group = 0; group < effects.size(); group++) {
      pieces.add(new Piece(made, group, effects.get(group), nodeFromShape));
    }
  }

  private List<Part> place(List<Piece> pieces, ColladaPlacement placement) {
    List<Part> parts = new ArrayList<>();
    for (Piece piece : pieces) {
      Mesh mesh = piece.meshes.mesh(piece.group);
      Mat4 modelFromMesh = piece.meshes.shapeFromMesh();
      if (piece.nodeFromShape != null) {
        modelFromMesh = placement.modelFromNode().times(piece.nodeFromShape).times(modelFromMesh);
      }
      if (mesh.primitiveCount() > 0) {
        parts.add(
            new Part(mesh, materials.of(piece.effect, mesh), modelFromMesh, placement.node()));
      }
    }
    return parts;
  }

  private void checkParts(long count) {
    if (count > Limits.INSTANCES) {
      throw tooMany("placed meshes", Limits.INSTANCES);
    }
  }

  private void checkTriangles(List<Part> parts) {
    long triangles = 0;
    for (Part part : parts) {
      triangles += part.mesh().primitiveCount();
    }
    if (triangles > Limits.SCENE_TRIANGLES) {
      throw tooMany("triangles", Limits.SCENE_TRIANGLES);
    }
  }

  private InputException tooMany(String things, int limit) {
    return new InputException(
        document.file().toString(), "the scene has more " + things + " than the limit of " + limit);
  }
}
