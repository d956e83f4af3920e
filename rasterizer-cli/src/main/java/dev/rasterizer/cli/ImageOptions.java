package dev.rasterizer.cli;

import dev.rasterizer.Scene;
import dev.rasterizer.math.Color;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that override a scene's {@code image}. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ImageOptions {
  @Spec private CommandSpec spec;

  @Option(names = "--size", paramLabel = "WxH", description = "The picture's size in pixels.")
  private @Nullable Size size;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Samples per pixel: 1, 2, 4, 8 or 16.")
  private @Nullable Integer samples;

  @Option(
      names = "--background",
      paramLabel = "COLOR",
      description = "#rrggbb or #rrggbbaa (the # is optional), white, black or transparent.")
  private @Nullable Color background;

  @Option(
      names = "--tone-map",
      paramLabel = "MAP",
      description = "none, or neutral (the default for a model file).")
  private Scene.@Nullable ToneMap toneMap;

  @Option(names = "--exposure", paramLabel = "FACTOR", description = "Multiplies all light.")
  private @Nullable Double exposure;

  void check() {
    try {
      apply(Scene.builder());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), "--" + e.getMessage(), e);
    }
  }

  Scene.Builder apply(Scene.Builder builder) {
    if (size != null) {
      builder.size(size.width(), size.height());
    }
    if (samples != null) {
      builder.samples(samples);
    }
    if (background != null) {
      builder.background(background);
    }
    if (toneMap != null) {
      builder.toneMap(toneMap);
    }
    return exposure == null ? builder : builder.exposure(exposure);
  }
}
