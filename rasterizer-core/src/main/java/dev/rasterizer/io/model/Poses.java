package dev.rasterizer.io.model;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.mesh.Finisher;
import dev.rasterizer.model.scene.Finish;
import dev.rasterizer.model.scene.ModelSpec;
import java.util.function.DoubleFunction;

/**
 * A loaded model at every moment. Threads may share it.
 *
 * @param at gives the pose at a time in seconds
 * @param seconds when the animations that are played end, or 0 if there are none
 */
public record Poses(DoubleFunction<ModelSpec> at, double seconds) {
  /** Returns the poses of a model that never moves. */
  public static Poses still(ModelSpec model) {
    return new Poses(time -> model, 0);
  }

  /** Returns these poses with a finish. */
  public Poses finished(Finish finish, Workers workers) {
    if (finish.isNone()) {
      return this;
    }
    Finisher finisher = new Finisher(finish, workers);
    return new Poses(time -> finisher.apply(at.apply(time)), seconds);
  }
}
