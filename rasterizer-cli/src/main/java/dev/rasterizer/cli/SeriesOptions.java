package dev.rasterizer.cli;

import dev.rasterizer.Animation;
import dev.rasterizer.Scene;
import dev.rasterizer.io.file.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that make many pictures from one load. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class SeriesOptions {
  private static final int MAX_PICTURES = 100_000;
  private static final int LEAST_DIGITS = 4;

  @Spec private CommandSpec spec;

  @Option(
      names = "--turntable",
      paramLabel = "N",
      description = "Write N pictures of one full turn: NAME-0000.png, NAME-0001.png...")
  private @Nullable Integer turntable;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "Write N numbered pictures, evenly spaced from --time to the animation's end.")
  private @Nullable Integer frames;

  @Option(
      names = "--fps",
      paramLabel = "RATE",
      description = "Space the --frames at this many per second instead.")
  private @Nullable Double fps;

  @Option(
      names = "--all-cameras",
      description = "Write NAME-CAMERA.png for each of the file's named cameras.")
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

  List<Take> takes(Animation loaded, Path file, Sources sources) {
    if (frames != null && loaded.seconds() == 0) {
      sources.warn(file + ": no animation is left to play, so nothing moves between --frames");
    }
    if (!allCameras) {
      return sequence(loaded, "");
    }
    if (loaded.at(0).cameraNames().isEmpty()) {
      sources.warn(file + ": there are no named cameras, so --all-cameras gives one picture");
      return sequence(loaded, "");
    }
    List<Take> takes = new ArrayList<>();
    DistinctNames names = new DistinctNames();
    for (String camera : loaded.at(0).cameraNames()) {
      Animation seen = loaded.map(scene -> scene.toBuilder().camera(camera).build());
      takes.addAll(sequence(seen, "-" + names.claim(fileSafe(camera), "")));
    }
    return takes;
  }

  private List<Take> sequence(Animation loaded, String prefix) {
    Integer count = turntable != null ? turntable : frames;
    if (count == null) {
      return List.of(new Take(prefix, () -> loaded.at(0)));
    }
    double step = frames == null ? 0 : fps == null ? loaded.seconds() / count : 1 / fps;
    List<Scene> scenes =
        turntable != null ? loaded.turntable(count, step) : loaded.frames(count, step);
    int digits = Math.max(LEAST_DIGITS, String.valueOf(count - 1).length());
    List<Take> takes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      String number = "0".repeat(digits - String.valueOf(i).length()) + i;
      takes.add(new Take(prefix + "-" + number, () -> scenes.get(index)));
    }
    return takes;
  }

  /** A camera's name comes from a stranger's file, so it must not be able to name a folder. */
  private static String fileSafe(String name) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), 64); i++) {
      char c = name.charAt(i);
      safe.append(Character.isLetterOrDigit(c) || c == '-' || c == '.' ? c : '_');
    }
    return safe.toString();
  }
}
