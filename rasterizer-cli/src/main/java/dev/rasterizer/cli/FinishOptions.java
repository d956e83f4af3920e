package dev.rasterizer.cli;

import dev.rasterizer.Loader;
import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.math.Color;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that add what a model's file leaves out. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class FinishOptions {
  @Spec private CommandSpec spec;

  @Option(
      names = "--color",
      paramLabel = "COLOR",
      description = "The colour of surfaces that have no material.")
  private @Nullable Color color;

  @Option(
      names = "--smooth",
      paramLabel = "DEGREES",
      description =
          "Shade meshes with no normals smoothly where they bend by at most this; try 30.")
  private @Nullable Double smoothDegrees;

  @Option(
      names = "--point-size",
      paramLabel = "PIXELS",
      description = "The width of points (default: 2).")
  private @Nullable Double pointSize;

  @Option(
      names = "--shade-points",
      description = "Light point clouds that have no normals, so that their shape shows.")
  private boolean shadePoints;

  void check() {
    Usage.require(
        spec,
        smoothDegrees == null || (smoothDegrees >= 0 && smoothDegrees <= 180),
        "--smooth must be from 0 to 180 degrees");
    Usage.require(
        spec,
        pointSize == null || (pointSize > 0 && pointSize <= Limits.PIXEL_WIDTH),
        "--point-size must be above 0 and at most " + Limits.PIXEL_WIDTH);
  }

  Loader apply(Loader plain) {
    Loader loader = color == null ? plain : plain.withColor(color);
    loader = smoothDegrees == null ? loader : loader.withSmoothing(smoothDegrees);
    loader = pointSize == null ? loader : loader.withPointSize(pointSize);
    return shadePoints ? loader.withShadedPoints() : loader;
  }
}
