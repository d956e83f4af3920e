package dev.rasterizer.format.gltf;

import dev.rasterizer.json.Json;
import dev.rasterizer.json.JsonObject;
import dev.rasterizer.limits.Limits;
import dev.rasterizer.scene.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the meshes that a scene's nodes show, keeping count of what posing them will cost. */
final class Placements {
  /** A part and its matrix. */
  private static final int PART_BYTES = 200;

  private final Table nodes;
  private final Table skins;
  private final Meshes meshes;
  private final Accessors accessors;
  private final Motion motion;
  private final Budget budget;
  private final Map<Integer, Skin> readSkins = new HashMap<>();
  private final List<Placement> all = new ArrayList<>();
  private long parts;
  private long triangles;

  Placements(Document document, Meshes meshes, Accessors accessors, Motion motion, Budget budget) {
    this.nodes = document.table("nodes");
    this.skins = document.table("skins");
    this.meshes = meshes;
    this.accessors = accessors;
    this.motion = motion;
    this.budget = budget;
  }

  List<Placement> all() {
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
      bytes +=
          (long) PART_BYTES * Math.max(1, instances.count())
              + deformingBytes(primitive, morphs, skin != null);
    }
    budget.charge(bytes, node.json());
    Node named = tree.named(index, Table.nameOf(meshes.json(mesh), ""));
    all.add(
        new Placement(index, named, primitives, morphs ? weights : new double[0], skin, instances));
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
      triangles += (long) copies * primitive.recipe().primitiveCount();
    }
    if (triangles > Limits.SCENE_TRIANGLES) {
      throw node.error("the scene has more triangles than the limit of " + Limits.SCENE_TRIANGLES);
    }
  }

  /** A number that is only read counts as one byte, to bound the time as well as the memory. */
  private static long deformingBytes(Primitive primitive, boolean morphs, boolean hasSkin) {
    MeshRecipe recipe = primitive.recipe();
    long vertices = recipe.positions().count();
    long copy = vertices * recipe.floatsPerVertex() * Float.BYTES + recipe.primitiveCount();
    Influences influences = primitive.influences();
    long morphing =
        morphs && primitive.morph().targetCount() > 0
            ? copy + primitive.morph().storedNumbers()
            : 0;
    long skinning =
        hasSkin && influences != null ? copy + 4 * vertices * influences.joints().size() : 0;
    return morphing + skinning;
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
