package dev.rasterizer.format.options;

import org.jspecify.annotations.Nullable;

/**
 * Which state of a model to read. A null name leaves the choice to the file.
 *
 * @param time seconds into the animation
 * @param animation the animation to play
 * @param variant the material variant to wear
 * @param scene which of the file's scenes to take
 */
public record ModelOptions(
    double time, @Nullable String animation, @Nullable String variant, @Nullable String scene) {
  /** The file's own choices, at time zero. */
  public static final ModelOptions DEFAULT = new ModelOptions(0, null, null, null);
}
