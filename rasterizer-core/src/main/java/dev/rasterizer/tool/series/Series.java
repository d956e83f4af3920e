package dev.rasterizer.tool.series;

import dev.rasterizer.Animation;
import dev.rasterizer.Scene;
import dev.rasterizer.io.file.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which pictures to make of each input.
 *
 * @param views gives the views of a scene; with none, it is seen through its own camera
 * @param turntable the number of pictures in a turn from each view, or null
 * @param frames the number of pictures of the animation, or null
 * @param fps null to spread the frames evenly to the animation's end
 */
public record Series(
    Views views, @Nullable Integer turntable, @Nullable Integer frames, @Nullable Double fps) {
  private static final int LEAST_DIGITS = 4;
  private static final int LONGEST_VIEW_NAME = 64;

  /** Chooses the views of a scene. */
  public interface Views {
    List<Viewpoint> of(Scene scene, Path file, Sources sources);
  }

  /** Returns one picture from each of some views. */
  public static Series of(Views views) {
    return new Series(views, null, null, null);
  }

  /** Returns a view through each of a scene's named cameras. */
  public static List<Viewpoint> allCameras(Scene scene, Path file, Sources sources) {
    if (scene.cameraNames().isEmpty()) {
      sources.warn(file + ": there are no named cameras, so --all-cameras gives one picture");
    }
    return scene.cameraNames().stream().map(Viewpoint::through).toList();
  }

  /**
   * Returns the pictures of one input.
   *
   * @param otherwise the views to take if this series chooses none
   */
  public List<Take> takes(Animation loaded, List<Viewpoint> otherwise, Path file, Sources sources) {
    if (frames != null && loaded.seconds() == 0) {
      sources.warn(file + ": no animation is left to play, so nothing moves between --frames");
    }
    List<Viewpoint> chosen = views.of(loaded.at(0), file, sources);
    if (chosen.isEmpty() && otherwise.isEmpty()) {
      return sequence(loaded, "");
    }
    List<Take> takes = new ArrayList<>();
    DistinctNames names = new DistinctNames();
    for (Viewpoint view : chosen.isEmpty() ? otherwise : chosen) {
      takes.addAll(sequence(loaded.map(view.look()), "-" + names.claim(fileSafe(view.name()), "")));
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
    for (int i = 0; i < Math.min(name.length(), LONGEST_VIEW_NAME); i++) {
      char c = name.charAt(i);
      safe.append(Character.isLetterOrDigit(c) || c == '-' || c == '.' ? c : '_');
    }
    return safe.toString();
  }
}
