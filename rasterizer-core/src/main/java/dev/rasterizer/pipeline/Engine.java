package dev.rasterizer.pipeline;

import dev.rasterizer.geometry.ModelCache;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.scene.ObjectSpec;
import dev.rasterizer.scene.SceneSpec;
import java.util.List;

/**
 * The one way to a frame. It finds what it has already worked out, at two levels: for a model, in
 * {@link ModelCache}, and for a {@link Placement} of objects. What it keeps is bounded and never
 * changes a pixel. Thread-safe.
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

  /** Returns an engine on other workers that shares what this one keeps. */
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
