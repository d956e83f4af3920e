package dev.rasterizer.render.pipeline;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.geometry.ModelCache;
import java.util.List;

/**
 * Prepares frames from scenes. It caches work at two levels: for each model in {@link ModelCache},
 * and for each {@link Placement} of objects. The caches are bounded and never change a pixel.
 * Thread-safe.
 */
public final class Engine {
  private final ModelCache models;
  private final PlacementCache placements;
  private final Workers workers;

  public Engine(Workers workers) {
    this(new ModelCache(), new PlacementCache(), workers);
  }

  private Engine(ModelCache models, PlacementCache placements, Workers workers) {
    this.models = models;
    this.placements = placements;
    this.workers = workers;
  }

  /** Returns an engine on other workers that shares this one's caches. */
  public Engine on(Workers otherWorkers) {
    return new Engine(models, placements, otherWorkers);
  }

  /**
   * Prepares a scene.
   *
   * @throws IllegalArgumentException if it is past a limit, or its camera cannot be used with it
   */
  public Frame frame(SceneSpec scene) {
    List<ObjectSpec> objects = scene.objects();
    Placement placement = placements.find(objects);
    if (placement == null) {
      placement = placements.add(objects, new Placement(objects, models.flatten(objects, workers)));
    }
    return new Frame(scene, placement, placements.pages(), workers);
  }
}
