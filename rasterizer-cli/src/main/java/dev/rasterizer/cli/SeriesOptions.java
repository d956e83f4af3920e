package dev.rasterizer.cli;

import dev.rasterizer.format.scene.LoadedScene;
import dev.rasterizer.io.Sources;
import dev.rasterizer.scene.ObjectSpec;
import dev.rasterizer.scene.SceneSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that make many pictures from one load. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class SeriesOptions {
  private static final int MAX_PICTURES = 100_000;
  private static final int LEAST_DIGITS = 4;

  /** Poses that are looked at to find the room that an animation needs. */
  private static final int FRAMING_POSES = 16;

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

  List<Take> takes(LoadedScene loaded, Path file, Sources sources) {
    if (frames != null && loaded.seconds() == 0) {
      sources.warn(file + ": no animation is left to play, so nothing moves between --frames");
    }
    if (!allCameras) {
      return sequence(loaded, "");
    }
    if (loaded.scene().namedShots().isEmpty()) {
      sources.warn(file + ": there are no named cameras, so --all-cameras gives one picture");
      return sequence(loaded, "");
    }
    List<Take> takes = new ArrayList<>();
    DistinctNames names = new DistinctNames();
    for (String camera : loaded.scene().namedShots().keySet()) {
      LoadedScene seen =
          loaded.map(
              scene -> scene.withShot(Objects.requireNonNull(scene.namedShots().get(camera))));
      takes.addAll(sequence(seen, "-" + names.claim(fileSafe(camera), "")));
    }
    return takes;
  }

  private List<Take> sequence(LoadedScene loaded, String prefix) {
    Integer count = turntable != null ? turntable : frames;
    if (count == null) {
      return List.of(new Take(prefix, loaded::scene));
    }
    double step = frames == null ? 0 : fps == null ? loaded.seconds() / count : 1 / fps;
    IntFunction<SceneSpec> posed = index -> loaded.after(index * step);
    SceneSpec sweep = step == 0 ? loaded.scene() : overlaid(posed, count);
    Turntable table = new Turntable(sweep, turntable != null);
    int digits = Math.max(LEAST_DIGITS, String.valueOf(count - 1).length());
    List<Take> takes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      double degrees = turntable == null ? 0 : 360.0 * i / count;
      String number = "0".repeat(digits - String.valueOf(i).length()) + i;
      takes.add(new Take(prefix + "-" + number, () -> table.show(posed.apply(index), degrees)));
    }
    return takes;
  }

  /** Returns one scene that holds the objects of poses from all through the animation. */
  private static SceneSpec overlaid(IntFunction<SceneSpec> posed, int count) {
    SceneSpec first = posed.apply(0);
    List<ObjectSpec> objects = new ArrayList<>(first.objects());
    int poses = Math.min(count, FRAMING_POSES);
    for (int i = 1; i < poses; i++) {
      objects.addAll(posed.apply(i * (count - 1) / (poses - 1)).objects());
    }
    return first.withObjects(objects);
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
