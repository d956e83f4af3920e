package dev.rasterizer.io.model.gltf;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the meshes that a scene's nodes show, keeping count of what posing them will cost. */
final class MeshPlacements {
  /** A part and its matrix. */
  private static final int PART_BYTES = 200;

  private final GltfTable nodes;
  private final GltfTable skins;
  private final GltfMeshes meshes;
  private final Accessors accessors;
  private final Motion motion;
  private final Budget budget;
  private final Map<Integer, Skin> readSkins = new HashMap<>();
  private final List<MeshPlacement> all = new ArrayList<>();
  private final List<Use> dracoUses = new ArrayList<>();
  private long parts;
  private long triangles;

  /** A primitive on a node. */
  private record Use(Primitive primitive, Json node, int copies, boolean morphs, boolean hasSkin) {
    /** A number that is only read counts as one byte, to bound the time as well as the memory. */
    long deformingBytes(long vertices, int faces) {
      long copy = vertices * primitive.recipe().floatsPerVertex() * Float.BYTES + faces;
      Morph morph = primitive.morph();
      Influences influences = primitive.influences();
      long morphing = morphs && morph.targetCount() > 0 ? copy + morph.storedNumbers() : 0;
      long skinning =
          hasSkin && influences != null ? copy + 4 * vertices * influences.joints().size() : 0;
      return morphing + skinning;
    }

    long declaredBytes() {
      MeshRecipe recipe = primitive.recipe();
      return deformingBytes(recipe.positions().count(), recipe.primitiveCount());
    }
  }

  MeshPlacements(
      GltfDocument document, GltfMeshes meshes, Accessors accessors, Motion motion, Budget budget) {
    this.nodes = document.table("nodes");
    this.skins = document.table("skins");
    this.meshes = meshes;
    this.accessors = accessors;
    this.motion = motion;
    this.budget = budget;
  }

  List<MeshPlacement> all() {
    return all;
  }

  void add(int index, NodeTree tree) {
    JsonObject node = tree.json(index);
    Json mesh = node.find("mesh");
    if (mesh == null) {
      return;
    }
    List<Primitive> primitives = meshes.primitives(mesh);
    Instances instances = new Instances(node, accessors);
    Json written = node.has("weights") ? node.get("weights") : meshes.json(mesh).find("weights");
    double[] weights = written == null ? new double[0] : written.doubles();
    Track track = motion.track(index, Property.WEIGHTS);
    Skin skin = skinOf(node);

    count(primitives, instances.count(), node.json());
    long bytes = (long) Double.BYTES * (weights.length + (track == null ? 0 : track.width()));
    boolean morphs = track != null || hasWeight(weights);
    for (Primitive primitive : primitives) {
      Use use = new Use(primitive, node.json(), instances.count(), morphs, skin != null);
      bytes += (long) PART_BYTES * Math.max(1, instances.count()) + use.declaredBytes();
      if (primitive.recipe().draco() != null) {
        dracoUses.add(use);
      }
    }
    budget.charge(bytes, node.json());
    Node named = tree.named(index, GltfTable.nameOf(meshes.json(mesh), ""));
    all.add(
        new MeshPlacement(
            index, named, primitives, morphs ? weights : new double[0], skin, instances));
  }

  /** Puts the sizes of decoded Draco meshes in place of those that their accessors declare. */
  void recount() {
    for (Use use : dracoUses) {
      Mesh mesh = use.primitive().mesh().get();
      int undeclared = mesh.primitiveCount() - use.primitive().recipe().primitiveCount();
      countTriangles((long) use.copies() * undeclared, use.node());
      long bytes = use.deformingBytes(mesh.vertexCount(), mesh.primitiveCount());
      budget.charge(bytes - use.declaredBytes(), use.node());
    }
  }

  private @Nullable Skin skinOf(JsonObject node) {
    Json reference = node.find("skin");
    return reference == null
        ? null
        : readSkins.computeIfAbsent(
            skins.index(reference), i -> new Skin(skins.get(i), nodes, accessors));
  }

  private void count(List<Primitive> primitives, int copies, Json node) {
    parts += (long) copies * primitives.size();
    if (parts > Limits.INSTANCES) {
      throw node.error("the scene places more meshes than the limit of " + Limits.INSTANCES);
    }
    for (Primitive primitive : primitives) {
      countTriangles((long) copies * primitive.recipe().primitiveCount(), node);
    }
  }

  private void countTriangles(long more, Json node) {
    triangles += more;
    if (triangles > Limits.SCENE_TRIANGLES) {
      throw node.error("the scene has more triangles than the limit of " + Limits.SCENE_TRIANGLES);
    }
  }

  private static boolean hasWeight(double[] weights) {
    for (double weight : weights) {
      if (weight != 0) {
        return true;
      }
    }
    return false;
  }
}
