package dev.rasterizer.cli;

import dev.rasterizer.Environment;
import dev.rasterizer.Loader;
import dev.rasterizer.Scene;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.tool.access.Internals;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that change how a scene is lit. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class LightOptions {
  private static final Path STUDIO = Path.of("studio");

  @Spec private CommandSpec spec;

  @Option(
      names = "--lights",
      paramLabel = "WHICH",
      description =
          "For a model file: file (its own alone), rig (the default rig alone) or auto (default: its"
              + " own in a dimmed studio, or the rig if it has none).")
  private Loader.ModelLights lights = Loader.ModelLights.AUTO;

  @Option(
      names = "--environment",
      paramLabel = "FILE",
      description = "Light from all round: a Radiance .hdr file, or studio.")
  private @Nullable Path environment;

  @Option(
      names = "--environment-intensity",
      paramLabel = "FACTOR",
      description = "Multiplies the environment's light.")
  private @Nullable Double intensity;

  @Option(
      names = "--environment-rotation",
      paramLabel = "DEGREES",
      description = "Turns the environment about +Y.")
  private @Nullable Double rotation;

  @Option(
      names = "--environment-background",
      description = "Show the environment behind the objects.")
  private boolean background;

  @Option(names = "--ambient-occlusion", description = "Dim the light from all round in corners.")
  private boolean occlusion;

  private byte[] lastFile = {};
  private @Nullable Environment lastRead;

  void check() {
    Usage.require(
        spec, intensity == null || intensity >= 0, "--environment-intensity must not be negative");
  }

  Loader.ModelLights modelLights() {
    return lights;
  }

  /** Reads the environment, if one is named. */
  synchronized Optional<Environment> environment(Loader loader, Sources sources) {
    if (environment == null || environment.equals(STUDIO)) {
      return Optional.ofNullable(environment == null ? null : Environment.studio());
    }
    // Every input gets the same instance, so that the panorama is filtered only once.
    byte[] bytes = sources.read(environment);
    if (lastRead == null || !Arrays.equals(bytes, lastFile)) {
      lastRead = loader.environment(environment);
      lastFile = bytes;
    }
    return Optional.of(lastRead);
  }

  /** Changes what the options name, and leaves the rest as the scene has it. */
  void apply(Scene.Builder builder, Scene scene, Optional<Environment> named) {
    Lighting own = Internals.get().spec(scene).lighting();
    if (occlusion && own.occlusion() == null) {
      builder.ambientOcclusion(0, 1);
    }
    if (named.isPresent() || intensity != null || rotation != null || background) {
      Environment around = named.or(scene::environment).orElse(Environment.studio());
      around = intensity == null ? around : around.withIntensity(intensity);
      around = rotation == null ? around : around.withRotation(rotation);
      boolean shown = own.environment() != null && own.environment().background();
      builder.environment(around.withBackground(background || shown));
    }
  }
}
