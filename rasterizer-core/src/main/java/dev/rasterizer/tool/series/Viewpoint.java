package dev.rasterizer.tool.series;

import dev.rasterizer.Scene;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.scene.Side;
import dev.rasterizer.model.scene.Framing;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Stereo;
import dev.rasterizer.tool.access.Internals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One of several ways to look at a scene, with the name that its files get. */
public record Viewpoint(String name, UnaryOperator<Scene> look) {
  /** The word for the six sides of a box. */
  public static final String ALL_SIDES = "all";

  /** What {@link #sidesNamed} takes, for a message. */
  public static final String SIDE_NAMES = "front, back, left, right, top, bottom, iso or all";

  /** Returns the sides that a word stands for, in any letter case; none if it is not one. */
  public static List<Side> sidesNamed(String word) {
    List<Side> sides = new ArrayList<>();
    for (Side side : Side.values()) {
      if (word.equalsIgnoreCase(ALL_SIDES)
          ? side != Side.ISO
          : word.equalsIgnoreCase(side.name())) {
        sides.add(side);
      }
    }
    return sides;
  }

  /** Returns the views that a word stands for: one of the scene's cameras, or else some sides. */
  public static List<Viewpoint> named(String word, Scene scene) {
    if (scene.cameraNames().contains(word)) {
      return List.of(through(word));
    }
    List<Side> sides = sidesNamed(word);
    if (sides.isEmpty()) {
      String cameras = String.join(", ", scene.cameraNames());
      throw new IllegalArgumentException(
          "there is no view "
              + Json.quoted(word)
              + "; a view is "
              + SIDE_NAMES
              + (cameras.isEmpty() ? "" : ", or one of the cameras " + cameras));
    }
    return sides.stream().map(Viewpoint::from).toList();
  }

  public static Viewpoint from(Side side) {
    Framing framing = side.framing();
    return new Viewpoint(
        side.name().toLowerCase(Locale.ROOT),
        scene -> reframed(scene, framing.azimuth(), framing.elevation(), false));
  }

  static Viewpoint through(String camera) {
    return new Viewpoint(camera, scene -> scene.toBuilder().camera(camera).build());
  }

  /**
   * Returns a scene with its objects framed in place of its camera. It stays a stereo pair or
   * orthographic if it was one, and keeps its own value of an angle that is null.
   */
  public static Scene reframed(
      Scene scene, @Nullable Double azimuth, @Nullable Double elevation, boolean orthographic) {
    Shot own = Internals.get().spec(scene).shot();
    double round = Objects.requireNonNullElse(azimuth, own.framing().azimuth());
    double above = Objects.requireNonNullElse(elevation, own.framing().elevation());
    Scene.Builder builder = scene.toBuilder();
    if (orthographic || own.framing().orthographic()) {
      builder.orthographicFrom(round, above);
    } else {
      builder.framedFrom(round, above);
    }
    Stereo eyes = own.stereo();
    if (eyes != null) {
      builder.stereo(
          Scene.StereoLayout.valueOf(eyes.layout().name()), eyes.separation(), eyes.convergence());
    }
    return builder.build();
  }
}
