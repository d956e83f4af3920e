package dev.rasterizer.cli;

import dev.rasterizer.format.hdr.HdrReader;
import dev.rasterizer.format.scene.InputOptions;
import dev.rasterizer.image.HdrImage;
import dev.rasterizer.io.Sources;
import dev.rasterizer.scene.EnvironmentSpec;
import dev.rasterizer.scene.Lighting;
import dev.rasterizer.scene.OcclusionSpec;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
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
  private InputOptions.Lights lights = InputOptions.Lights.AUTO;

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
  private @Nullable HdrImage lastMap;

  void check() {
    Usage.require(
        spec, intensity == null || intensity >= 0, "--environment-intensity must not be negative");
  }

  InputOptions.Lights modelLights() {
    return lights;
  }

  /** Reads the environment, if one is named, and returns the change that the options make. */
  UnaryOperator<Lighting> load(Sources sources) {
    HdrImage map =
        environment == null || environment.equals(STUDIO) ? null : read(environment, sources);
    return own ->
        new Lighting(
            own.defaultRig(),
            own.lights(),
            own.ambient(),
            environment(own.environment(), map),
            occlusion && own.occlusion() == null ? new OcclusionSpec(0, 1) : own.occlusion());
  }

  /** Every input gets the same instance, so that the pipeline filters the map only once. */
  private HdrImage read(Path file, Sources sources) {
    byte[] bytes = sources.read(file);
    if (lastMap == null || !Arrays.equals(bytes, lastFile)) {
      lastMap = HdrReader.read(bytes, file.toString());
      lastFile = bytes;
    }
    return lastMap;
  }

  private @Nullable EnvironmentSpec environment(
      @Nullable EnvironmentSpec own, @Nullable HdrImage map) {
    if (environment == null && intensity == null && rotation == null && !background) {
      return own;
    }
    EnvironmentSpec base =
        own == null || environment != null ? new EnvironmentSpec(map, 1, 0, false) : own;
    return new EnvironmentSpec(
        base.map(),
        Objects.requireNonNullElse(intensity, base.intensity()),
        Objects.requireNonNullElse(rotation, base.rotation()),
        background || (own != null && own.background()));
  }
}
