package dev.rasterizer.model.scene;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All the light in a scene.
 *
 * @param defaultRig whether the default lights are added, and the studio unless there is an
 *     environment
 */
public record Lighting(
    boolean defaultRig,
    List<Light> lights,
    Color ambient,
    @Nullable EnvironmentSpec environment,
    @Nullable OcclusionSpec occlusion) {
  public static final Lighting DEFAULT = new Lighting(true, List.of(), Color.BLACK, null, null);

  public Lighting {
    lights = List.copyOf(lights);
    if (lights.size() > Limits.LIGHTS) {
      throw new IllegalArgumentException(
          lights.size() + " lights are more than the limit of " + Limits.LIGHTS);
    }
  }

  /** Returns just these lights and this ambient colour. */
  public static Lighting of(List<Light> lights, Color ambient) {
    return new Lighting(false, lights, ambient, null, null);
  }
}
