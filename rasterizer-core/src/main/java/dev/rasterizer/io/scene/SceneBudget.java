package dev.rasterizer.io.scene;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.nio.file.Path;

/** Counts what a scene's objects add up to: each may be small, and the sum beyond any renderer. */
final class SceneBudget {
  private final Path file;
  private long instances;
  private long triangles;
  private long lights;

  SceneBudget(Path file) {
    this.file = file;
  }

  /** Counts one placing of a model, and fails if that passes a limit. */
  void spend(ModelSpec model, boolean withLights) {
    instances += model.parts().size();
    lights += withLights ? model.lights().size() : 0;
    for (Part part : model.parts()) {
      triangles += part.mesh().primitiveCount();
    }
    check(instances, Limits.INSTANCES, "placed meshes");
    check(triangles, Limits.SCENE_TRIANGLES, "triangles");
    check(lights, Limits.LIGHTS, "lights");
  }

  private void check(long count, int limit, String what) {
    if (count > limit) {
      throw new InputException(
          file.toString(), "there are more than the limit of " + limit + " " + what);
    }
  }
}
