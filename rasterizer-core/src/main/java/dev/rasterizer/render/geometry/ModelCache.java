package dev.rasterizer.render.geometry;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.mesh.InvertedNormals;
import dev.rasterizer.model.mesh.Tangents;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.render.texture.MipChainCache;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * Prepares meshes and textures, and remembers them for as long as their sources live. Thread-safe.
 */
public final class ModelCache {
  /**
   * The most derived meshes kept for one source. A normal map that rotates in an animation would
   * otherwise add one every frame.
   */
  private static final int MOST_DERIVED = 8;

  final MipChainCache textures = new MipChainCache();
  private final Map<Mesh, Clusters> clusters = Collections.synchronizedMap(new WeakHashMap<>());

  /** By mesh, then by what was done to it. A derived mesh does not refer to its source. */
  private final Map<Mesh, Map<Object, Mesh>> derived =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Flattens a scene's objects for drawing. */
  public Geometry flatten(List<ObjectSpec> objects, Workers workers) {
    return new SceneFlattener(this, workers).flatten(objects);
  }

  Clusters clustersOf(Mesh mesh, Workers workers) {
    Clusters known = clusters.get(mesh);
    if (known == null) {
      known = ClusterBuilder.build(mesh, workers);
      clusters.put(mesh, known);
    }
    return known;
  }

  /** Returns a mesh with the normals that point out of the backs of triangles turned round. */
  Mesh withNormalsTurned(Mesh mesh) {
    return derive(mesh, InvertedNormals.class, () -> InvertedNormals.turned(mesh));
  }

  /** Returns a mesh with the tangents that a normal map needs. */
  Mesh withTangents(Mesh mesh, TextureSpec normalMap) {
    Attribute uvSet = normalMap.uvSet();
    TextureSpec.UvTransform turn = Tangents.turnOf(normalMap.transform());
    Object recipe = List.of(uvSet, turn.uu(), turn.uv(), turn.vu(), turn.vv());
    return derive(mesh, recipe, () -> Tangents.generate(mesh, uvSet, turn));
  }

  private Mesh derive(Mesh source, Object recipe, Supplier<Mesh> maker) {
    Map<Object, Mesh> made = derived.computeIfAbsent(source, unused -> new HashMap<>());
    synchronized (made) {
      Mesh mesh = made.get(recipe);
      if (mesh == null) {
        if (made.size() == MOST_DERIVED) {
          made.clear();
        }
        mesh = maker.get();
        if (!mesh.equals(source)) {
          made.put(recipe, mesh);
        }
      }
      return mesh;
    }
  }
}
