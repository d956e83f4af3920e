package dev.rasterizer.cli;

import dev.rasterizer.math.Color;
import dev.rasterizer.scene.ImageSpec;
import dev.rasterizer.scene.ImageSpec.ToneMap;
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
  private @Nullable ToneMap toneMap;

  @Option(names = "--exposure", paramLabel = "FACTOR", description = "Multiplies all light.")
  private @Nullable Double exposure;

  void check() {
    try {
      apply(ImageSpec.DEFAULT);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), "--" + e.getMessage(), e);
    }
  }

  ImageSpec apply(ImageSpec image) {
    return new ImageSpec(
        size == null ? image.width() : size.width(),
        size == null ? image.height() : size.height(),
        samples == null ? image.samples() : samples,
        background == null ? image.background() : background,
        toneMap == null ? image.toneMap() : toneMap,
        exposure == null ? image.exposure() : exposure);
  }
}
