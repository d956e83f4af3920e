package dev.rasterizer.cli;

import dev.rasterizer.tool.series.Series;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that make many pictures from one load. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class SeriesOptions {
  private static final int MAX_PICTURES = 100_000;

  @Spec private CommandSpec spec;

  @Option(
      names = "--turntable",
      paramLabel = "N",
      description = "Make N pictures of one full turn: NAME-0000.png, NAME-0001.png...")
  private @Nullable Integer turntable;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "Make N numbered pictures, evenly spaced from --time to the animation's end.")
  private @Nullable Integer frames;

  @Option(
      names = "--fps",
      paramLabel = "RATE",
      description = "Space the --frames at this many per second instead.")
  private @Nullable Double fps;

  @Option(
      names = "--all-cameras",
      description = "Make NAME-CAMERA.png for each of the file's named cameras.")
  private boolean allCameras;

  void check(ViewOptions view) {
    for (Integer count : Arrays.asList(turntable, frames)) {
      Usage.require(
          spec,
          count == null || (count >= 1 && count <= MAX_PICTURES),
          "--turntable and --frames take a number from 1 to " + MAX_PICTURES);
    }
    Usage.require(
        spec,
        turntable == null || frames == null || turntable.equals(frames),
        "--turntable and --frames must be equal to go together");
    Usage.require(
        spec,
        fps == null || (fps > 0 && frames != null),
        "--fps must be above 0, and needs --frames");
    Usage.require(
        spec,
        !allCameras || !view.choosesCamera(),
        "--all-cameras cannot go with another choice of camera");
  }

  Series series(ViewOptions view) {
    Series.Views views =
        allCameras ? Series::allCameras : (scene, file, sources) -> view.severalSides();
    return new Series(views, turntable, frames, fps);
  }
}
