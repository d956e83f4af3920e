package dev.rasterizer;

import dev.rasterizer.model.scene.EnvironmentSpec;
import java.nio.file.Path;

/** Light from all round, infinitely far away. */
public final class Environment {
  private final EnvironmentSpec spec;

  Environment(EnvironmentSpec spec) {
    this.spec = spec;
  }

  /** Returns the built-in photographic studio. */
  public static Environment studio() {
    return new Environment(new EnvironmentSpec(null, 1, 0, false));
  }

  /** Reads a Radiance .hdr panorama, as {@link Loader#environment} does by default. */
  public static Environment load(Path file) {
    return Loader.create().environment(file);
  }

  /** Returns this environment with a factor on its light; the default is 1. */
  public Environment withIntensity(double intensity) {
    Arguments.notNegative("intensity", intensity);
    return with(intensity, spec.rotation(), spec.background());
  }

  /** Returns this environment turned about +Y by degrees; the default is 0. */
  public Environment withRotation(double degrees) {
    return with(spec.intensity(), Arguments.finite("rotation", degrees), spec.background());
  }

  /** Returns this environment seen behind the objects or not; by default it is not. */
  public Environment withBackground(boolean seen) {
    return with(spec.intensity(), spec.rotation(), seen);
  }

  EnvironmentSpec spec() {
    return spec;
  }

  private Environment with(double intensity, double rotation, boolean background) {
    return new Environment(new EnvironmentSpec(spec.map(), intensity, rotation, background));
  }
}
