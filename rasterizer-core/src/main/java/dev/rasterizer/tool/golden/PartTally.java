package dev.rasterizer.tool.golden;

import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.render.pipeline.GBuffer;
import dev.rasterizer.tool.compare.Difference;
import dev.rasterizer.tool.compare.Extent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts the different pixels by the named piece of a model that each shows. */
final class PartTally {
  private static final int UNNAMED = 0;

  private final List<ObjectSpec> objects;
  private final IdentityHashMap<ModelSpec, PartNames> names = new IdentityHashMap<>();
  private final Map<Piece, Integer> labels = new HashMap<>();
  private final Map<Integer, List<ChangedPart>> byObject = new HashMap<>();

  private record Piece(int id, String name) {}

  PartTally(List<ObjectSpec> objects, GBuffer surfaces, Difference difference) {
    this.objects = objects;
    int[] labelled = labelsOf(surfaces.ids(), surfaces.triangles());
    @Nullable Extent[] extents = difference.byLabel(surfaces.region(), labelled, labels.size() + 1);
    labels.forEach(
        (piece, label) -> {
          Extent extent = extents[label];
          if (extent != null) {
            byObject
                .computeIfAbsent(piece.id(), unused -> new ArrayList<>())
                .add(
                    new ChangedPart(
                        piece.name(), extent.pixels(), Objects.requireNonNull(extent.bounds())));
          }
        });
  }

  /** Returns an object's parts, the most pixels first; none if they would only repeat its name. */
  List<ChangedPart> of(int id) {
    List<ChangedPart> parts = byObject.get(id);
    if (parts == null || !namesOf(id).hasOtherThan(objects.get(id - 1).name())) {
      return List.of();
    }
    parts.sort(
        Comparator.comparingLong(ChangedPart::pixels).reversed().thenComparing(ChangedPart::name));
    return parts;
  }

  private int[] labelsOf(int[] ids, int[] triangles) {
    int[] labelled = new int[ids.length];
    for (int at = 0; at < ids.length; at++) {
      boolean asBefore = at > 0 && ids[at] == ids[at - 1] && triangles[at] == triangles[at - 1];
      labelled[at] = asBefore ? labelled[at - 1] : labelOf(ids[at], triangles[at]);
    }
    return labelled;
  }

  private int labelOf(int id, int triangle) {
    String name = id == 0 ? null : namesOf(id).of(triangle);
    return name == null
        ? UNNAMED
        : labels.computeIfAbsent(new Piece(id, name), unused -> labels.size() + 1);
  }

  private PartNames namesOf(int id) {
    return names.computeIfAbsent(objects.get(id - 1).model(), PartNames::new);
  }
}
