package dev.rasterizer.render.environment;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.HdrImage;
import dev.rasterizer.model.scene.EnvironmentSpec;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/** An environment prepared for shading. It is immutable, and threads may share it. */
public final class EnvironmentLight {
  /**
   * Prefiltered levels by picture. They do not refer to the picture, so they are collected with it.
   */
  private static final Map<HdrImage, Panorama[]> FILTERED = new WeakHashMap<>();

  private final EnvironmentSpec spec;
  private final Supplier<Sky> skies;

  private EnvironmentLight(EnvironmentSpec spec, Supplier<Sky> skies) {
    this.spec = spec;
    this.skies = skies;
  }

  /** Returns the environment, filtering its picture unless that has been done before. */
  public static EnvironmentLight of(EnvironmentSpec spec, Workers workers) {
    HdrImage map = spec.map();
    if (map == null) {
      return new EnvironmentLight(spec, Studio::new);
    }
    Panorama sharp = new Panorama(map.width(), map.height(), map.rgb());
    Panorama[] levels = levels(map, sharp, workers);
    return new EnvironmentLight(spec, () -> new PanoramaSky(sharp, levels));
  }

  private static Panorama[] levels(HdrImage map, Panorama sharp, Workers workers) {
    Panorama[] levels;
    synchronized (FILTERED) {
      levels = FILTERED.get(map);
    }
    if (levels == null) {
      // Outside the lock: two threads may both do the work, but neither waits on another's picture.
      levels = GgxPrefilter.levels(sharp, workers);
      synchronized (FILTERED) {
        FILTERED.put(map, levels);
      }
    }
    return levels;
  }

  /** Returns a sampler for one thread. */
  public EnvironmentSampler newSampler() {
    return new EnvironmentSampler(skies.get(), spec.intensity(), spec.rotation());
  }
}
