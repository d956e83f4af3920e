package dev.rasterizer.pipeline;

import dev.rasterizer.geometry.Assets;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.scene.SceneSpec;

/** The way in: prepares scenes for drawing. Thread-safe; it reuses meshes and textures. */
public final class Pipeline {
  private final Assets assets;
  private final Workers workers;

  public Pipeline(Workers workers) {
    this(new Assets(), workers);
  }

  private Pipeline(Assets assets, Workers workers) {
    this.assets = assets;
    this.workers = workers;
  }

  /** Returns a pipeline on other workers that shares this one's prepared meshes and textures. */
  public Pipeline on(Workers otherWorkers) {
    return new Pipeline(assets, otherWorkers);
  }

  /**
   * Prepares a scene.
   *
   * @throws IllegalArgumentException if it is past a limit, or its camera cannot be used with it
   */
  public Frame frame(SceneSpec scene) {
    return new Frame(scene, assets.flatten(scene.objects(), workers), workers);
  }
}
