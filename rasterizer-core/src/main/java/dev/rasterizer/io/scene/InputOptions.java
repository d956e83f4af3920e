package dev.rasterizer.io.scene;

import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Mat4;
import org.jspecify.annotations.Nullable;

/**
 * Choices that are made outside the file being loaded.
 *
 * @param model for a scene file, the time is added to each object's and the names are defaults
 * @param worldFromFile how a model file that is the whole input is turned upright, in place of its
 *     own up axis; null leaves that
 * @param lights what lights a model file that is the whole input
 */
public record InputOptions(ModelOptions model, @Nullable Mat4 worldFromFile, Lights lights) {
  public static final InputOptions DEFAULT =
      new InputOptions(ModelOptions.DEFAULT, null, Lights.AUTO);

  /** What lights a model file. */
  public enum Lights {
    /** Its own lights, kept from dazzling, in a dimmed studio; the default rig if it has none. */
    AUTO,
    /** Its own lights exactly as written, and nothing else. */
    FILE,
    /** The default rig alone. */
    RIG
  }
}
