package dev.rasterizer.io.scene;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.mesh.EdgeStyle;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One of a scene's objects before its files are loaded.
 *
 * @param time seconds into the model's animation
 * @param modelLights whether the model's own lights shine in the scene
 */
record PlannedObject(
    String name,
    Supplier<PosedModel> model,
    @Nullable Supplier<MaterialSpec> material,
    Mat4 worldFromObject,
    boolean castShadow,
    boolean receiveShadow,
    double time,
    boolean modelLights,
    @Nullable EdgeStyle edges) {

  ObjectSpec after(double elapsed) {
    return placing(model.get().at(time + elapsed));
  }

  /** Returns the object without posing its model again. */
  ObjectSpec inAnyPose() {
    return placing(model.get().latest());
  }

  private ObjectSpec placing(ModelSpec pose) {
    return new ObjectSpec(
        name,
        pose,
        material == null ? null : material.get(),
        worldFromObject,
        castShadow,
        receiveShadow);
  }

  double secondsLeft() {
    double length = model.get().seconds();
    return length == 0 ? 0 : length - time;
  }
}
