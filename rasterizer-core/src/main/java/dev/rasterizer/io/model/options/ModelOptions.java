package dev.rasterizer.io.model.options;

import dev.rasterizer.model.scene.Finish;
import org.jspecify.annotations.Nullable;

/**
 * Which state of a model to read. A null name leaves the choice to the file.
 *
 * @param time seconds into the animation
 * @param animation the animation to play
 * @param variant the material variant to wear
 * @param scene which of the file's scenes to take
 * @param finish what to add where the file is silent
 */
public record ModelOptions(
    double time,
    @Nullable String animation,
    @Nullable String variant,
    @Nullable String scene,
    Finish finish) {
  /** The file's own choices, at time zero. */
  public static final ModelOptions DEFAULT = new ModelOptions(0, null, null, null);

  /** Chooses a state, and leaves the model's finish as the file has it. */
  public ModelOptions(
      double time, @Nullable String animation, @Nullable String variant, @Nullable String scene) {
    this(time, animation, variant, scene, Finish.NONE);
  }

  public ModelOptions withTime(double other) {
    return new ModelOptions(other, animation, variant, scene, finish);
  }

  public ModelOptions withAnimation(String other) {
    return new ModelOptions(time, other, variant, scene, finish);
  }

  public ModelOptions withVariant(String other) {
    return new ModelOptions(time, animation, other, scene, finish);
  }

  public ModelOptions withScene(String other) {
    return new ModelOptions(time, animation, variant, other, finish);
  }

  public ModelOptions withFinish(Finish other) {
    return new ModelOptions(time, animation, variant, scene, other);
  }
}
