package dev.rasterizer.geometry;

import dev.rasterizer.parallel.Workers;
import dev.rasterizer.scene.Mesh;
import dev.rasterizer.scene.ObjectSpec;
import dev.rasterizer.texture.Textures;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Prepares meshes and textures, and remembers them for as long as their sources live. Thread-safe.
 */
public final class Assets {
  final Textures textures = new Textures();
  private final Map<Mesh, Clusters> clusters = Collections.synchronizedMap(new WeakHashMap<>());

  /** Flattens a scene's objects for drawing. */
  public Geometry flatten(List<ObjectSpec> objects, Workers workers) {
    return new Flattener(this, workers).flatten(objects);
  }

  Clusters clustersOf(Mesh mesh, Workers workers) {
    Clusters known = clusters.get(mesh);
    if (known == null) {
      known = ClusterBuilder.build(mesh, workers);
      clusters.put(mesh, known);
    }
    return known;
  }
}
