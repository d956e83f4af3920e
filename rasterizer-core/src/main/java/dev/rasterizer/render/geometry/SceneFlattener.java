package dev.rasterizer.render.geometry;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.render.texture.MipmappedTexture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns objects into instances, preparing each distinct mesh and material once. */
final class SceneFlattener {
  /** Rough memory costs, including the data derived from each item. */
  private static final int INSTANCE_BYTES = 800;

  private static final int PRIMITIVE_BYTES = 40;
  private static final int VERTEX_BYTES = 60;
  private static final int TEXEL_BYTES = 10;

  private final ModelCache models;
  private final Workers workers;
  private final IdentityHashMap<MaterialSpec, Appearance[]> appearances = new IdentityHashMap<>();
  private final List<Instance> instances = new ArrayList<>();
  private final List<Instance> casters = new ArrayList<>();
  private int appearanceCount;
  private int primitives;
  private long estimatedBytes;

  SceneFlattener(ModelCache models, Workers workers) {
    this.models = models;
    this.workers = workers;
  }

  Geometry flatten(List<ObjectSpec> objects) {
    prepareInParallel(objects);
    for (int i = 0; i < objects.size(); i++) {
      add(objects.get(i), i + 1);
    }
    return new Geometry(
        instances, casters, estimatedBytes + (long) INSTANCE_BYTES * instances.size());
  }

  /** Checks the scene's size, then fills the caches that {@link #add} reads. */
  private void prepareInParallel(List<ObjectSpec> objects) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Runnable> tasks = new ArrayList<>();
    long parts = 0;
    long triangles = 0;
    for (ObjectSpec object : objects) {
      for (Part part : object.model().parts()) {
        checkSize(++parts, Limits.INSTANCES, "placed meshes");
        triangles += part.mesh().primitiveCount();
        if (seen.add(part.mesh())) {
          tasks.add(() -> models.clustersOf(part.mesh(), workers));
          estimatedBytes +=
              (long) PRIMITIVE_BYTES * part.mesh().primitiveCount()
                  + (long) VERTEX_BYTES * part.mesh().vertexCount();
        }
        MaterialSpec material = object.materialOf(part);
        for (Map.Entry<MaterialSpec.Slot, TextureSpec> texture : material.textures().entrySet()) {
          if (isRead(material, texture.getKey()) && seen.add(texture.getValue().image())) {
            tasks.add(() -> prepare(material, texture.getKey(), texture.getValue()));
            estimatedBytes += (long) TEXEL_BYTES * texture.getValue().image().argb().length;
          }
        }
      }
    }
    checkSize(triangles, Limits.SCENE_TRIANGLES, "triangles");
    workers.forEach(tasks.size(), (worker, task) -> tasks.get(task).run());
  }

  private static void checkSize(long count, int limit, String things) {
    if (count > limit) {
      throw new IllegalArgumentException(
          "the scene has more than the limit of " + limit + " " + things);
    }
  }

  private void add(ObjectSpec object, int id) {
    int inObject = 0;
    for (Part part : object.model().parts()) {
      Mat4 worldFromMesh = object.worldFromObject().times(part.modelFromMesh());
      MaterialSpec material = object.materialOf(part);
      Appearance appearance = appearanceOf(material, part.mesh(), object.receiveShadow());
      Instance.Origin origin = new Instance.Origin(instances.size(), id, inObject, primitives);
      Mesh mesh = shadable(part.mesh(), appearance);
      Instance instance =
          new Instance(
              origin,
              mesh.topology() == Topology.ENDLESS_PLANE ? EndlessPlanes.enlarged(mesh) : mesh,
              models.clustersOf(part.mesh(), workers),
              appearance,
              worldFromMesh);
      inObject += part.mesh().primitiveCount();
      if (!instance.bounds.isEmpty()) {
        primitives += part.mesh().primitiveCount();
        instances.add(instance);
        if (object.castShadow()
            && part.mesh().topology().corners() == 3
            && material.shading() != MaterialSpec.Shading.SHADOW_CATCHER) {
          casters.add(instance);
        }
      }
    }
  }

  /** Gives a mesh the normals that two sides need, and the tangents that its normal map needs. */
  private Mesh shadable(Mesh written, Appearance appearance) {
    Mesh mesh =
        appearance.material.doubleSided() && !written.sides().inverted().isEmpty()
            ? models.withNormalsTurned(written)
            : written;
    MipmappedTexture normalMap = appearance.texture(MaterialSpec.Slot.NORMAL);
    if (normalMap == null || (mesh.has(Attribute.TANGENT) && mesh.has(Attribute.NORMAL))) {
      return mesh;
    }
    return models.withTangents(mesh, normalMap.spec());
  }

  private Appearance appearanceOf(MaterialSpec material, Mesh mesh, boolean receivesShadow) {
    TextureSpec normalMap = material.texture(MaterialSpec.Slot.NORMAL);
    boolean bumpy =
        normalMap != null && mesh.topology().corners() == 3 && mesh.has(normalMap.uvSet());
    int kind =
        (Appearance.canBeLit(mesh) ? 1 : 0)
            | (mesh.has(Attribute.COLOR) ? 2 : 0)
            | (receivesShadow ? 4 : 0)
            | (bumpy ? 8 : 0)
            | (mesh.sides().unoriented() ? 16 : 0);
    Appearance[] kinds = appearances.computeIfAbsent(material, unused -> new Appearance[32]);
    if (kinds[kind] == null) {
      Map<MaterialSpec.Slot, MipmappedTexture> textures = new EnumMap<>(MaterialSpec.Slot.class);
      for (Map.Entry<MaterialSpec.Slot, TextureSpec> texture : material.textures().entrySet()) {
        MaterialSpec.Slot slot = texture.getKey();
        if (isRead(material, slot) && (bumpy || slot != MaterialSpec.Slot.NORMAL)) {
          textures.put(slot, prepare(material, slot, texture.getValue()));
        }
      }
      kinds[kind] = new Appearance(appearanceCount++, material, mesh, receivesShadow, textures);
    }
    return kinds[kind];
  }

  private static boolean isRead(MaterialSpec material, MaterialSpec.Slot slot) {
    return slot == MaterialSpec.Slot.BASE_COLOR
        || material.shading().isLit()
        || (slot == MaterialSpec.Slot.EMISSIVE && material.shading() != MaterialSpec.Shading.UNLIT);
  }

  private MipmappedTexture prepare(
      MaterialSpec material, MaterialSpec.Slot slot, TextureSpec texture) {
    boolean base = slot == MaterialSpec.Slot.BASE_COLOR;
    boolean srgb = base || slot == MaterialSpec.Slot.EMISSIVE || slot == MaterialSpec.Slot.SPECULAR;
    boolean withAlpha = base && material.alphaMode() != MaterialSpec.AlphaMode.OPAQUE;
    return models.textures.prepare(texture, srgb, withAlpha, workers);
  }
}
