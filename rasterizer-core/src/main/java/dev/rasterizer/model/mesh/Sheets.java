package dev.rasterizer.model.mesh;

import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Reworks a model's triangles a sheet at a time. A sheet is the parts that share a transform: one
 * surface, which was only split because its materials differ.
 */
final class Sheets {
  private Sheets() {}

  /**
   * Returns a model in which some parts have new meshes. Sheets of the same meshes are reworked
   * once, so copies go on sharing their memory.
   *
   * @param rework gives a mesh, of the same triangles, for each part of a sheet
   */
  static ModelSpec rework(
      ModelSpec model, Predicate<Part> wanted, Function<List<Part>, List<Mesh>> rework) {
    List<Part> parts = new ArrayList<>(model.parts());
    Map<List<Object>, List<Mesh>> done = new HashMap<>();
    IdentityHashMap<MaterialSpec, Integer> materials = new IdentityHashMap<>();
    for (IntArrayList places : sheets(parts, wanted)) {
      List<Part> sheet = new ArrayList<>();
      List<Object> key = new ArrayList<>();
      for (int i = 0; i < places.size(); i++) {
        Part part = parts.get(places.getInt(i));
        sheet.add(part);
        key.add(part.mesh());
        key.add(materials.computeIfAbsent(part.material(), unused -> materials.size()));
      }
      List<Mesh> meshes = done.computeIfAbsent(key, unused -> rework.apply(sheet));
      for (int i = 0; i < places.size(); i++) {
        parts.set(places.getInt(i), sheet.get(i).withMesh(meshes.get(i)));
      }
    }
    return model.withParts(parts);
  }

  /**
   * Groups parts into sheets. A mesh that is placed more than once is grouped only with parts of
   * its own node, so that its copies stay equal.
   */
  private static List<IntArrayList> sheets(List<Part> parts, Predicate<Part> wanted) {
    List<IntArrayList> sheets = new ArrayList<>();
    Map<Mesh, Integer> placements = new HashMap<>();
    for (Part part : parts) {
      placements.merge(part.mesh(), 1, Integer::sum);
    }
    Map<List<Object>, IntArrayList> byNode = new HashMap<>();
    for (int place = 0; place < parts.size(); place++) {
      Part part = parts.get(place);
      if (part.mesh().topology() == Topology.TRIANGLES && wanted.test(part)) {
        boolean copied = placements.getOrDefault(part.mesh(), 1) > 1;
        Object owner = copied ? part.nodes().nodeOf(0) : Node.WHOLE;
        IntArrayList sheet =
            byNode.computeIfAbsent(
                List.of(part.modelFromMesh(), owner), unused -> new IntArrayList());
        if (sheet.isEmpty()) {
          sheets.add(sheet);
        }
        sheet.add(place);
      }
    }
    return sheets;
  }
}
