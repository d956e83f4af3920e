package dev.rasterizer.cli;

import dev.rasterizer.Scene;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.scene.Side;
import dev.rasterizer.model.scene.Framing;
import dev.rasterizer.tool.series.Viewpoint;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The options that choose or replace a scene's camera. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ViewOptions {
  @Spec private CommandSpec spec;

  @Option(
      names = "--camera",
      paramLabel = "NAME",
      description = "Look through one of the file's cameras, by name or by number from 0.")
  private @Nullable String camera;

  @Option(
      names = "--view",
      paramLabel = "SIDE",
      converter = SidesConverter.class,
      description =
          "Frame the objects from front, back, left, right, top, bottom or iso. A list such as"
              + " front,top, or all for six sides, gives NAME-SIDE.png for each.")
  private Sides sides = new Sides(List.of());

  @Option(
      names = "--azimuth",
      paramLabel = "DEGREES",
      description = "Frame the objects from this far round: 0 is from +Z, 90 from +X.")
  private @Nullable Double azimuth;

  @Option(
      names = "--elevation",
      paramLabel = "DEGREES",
      description = "Frame the objects from this far above the horizon, -90 to 90.")
  private @Nullable Double elevation;

  @Option(names = "--orthographic", description = "Frame the objects without perspective.")
  private boolean orthographic;

  @Option(
      names = "--stereo",
      paramLabel = "LAYOUT",
      description = "side-by-side or anaglyph.",
      converter = LayoutConverter.class)
  private Scene.@Nullable StereoLayout stereo;

  /** A type of its own, so that a later --view replaces an earlier one and does not add to it. */
  record Sides(List<Side> each) {}

  static final class SidesConverter implements ITypeConverter<Sides> {
    @Override
    public Sides convert(String text) {
      Set<Side> all = new LinkedHashSet<>();
      for (String word : text.split(",", -1)) {
        List<Side> named = Viewpoint.sidesNamed(word.strip());
        if (named.isEmpty()) {
          throw new TypeConversionException("'" + word + "' is not " + Viewpoint.SIDE_NAMES);
        }
        all.addAll(named);
      }
      return new Sides(List.copyOf(all));
    }
  }

  /** Takes the scene format's spelling too. */
  static final class LayoutConverter implements ITypeConverter<Scene.StereoLayout> {
    @Override
    public Scene.StereoLayout convert(String text) {
      return switch (text) {
        case "side-by-side", "sideBySide" -> Scene.StereoLayout.SIDE_BY_SIDE;
        case "anaglyph" -> Scene.StereoLayout.ANAGLYPH;
        default ->
            throw new TypeConversionException("'" + text + "' is not side-by-side or anaglyph");
      };
    }
  }

  void check() {
    Usage.require(
        spec, elevation == null || Math.abs(elevation) <= 90, "--elevation must be from -90 to 90");
    Usage.require(
        spec,
        camera == null || !reframes(),
        "--camera cannot go with --view, --azimuth, --elevation or --orthographic");
    Usage.require(
        spec,
        severalSides().isEmpty() || (azimuth == null && elevation == null),
        "--azimuth and --elevation cannot go with several sides in --view");
  }

  /** Fails for a command that makes one picture. */
  void checkOneSide() {
    Usage.require(spec, sides.each.size() <= 1, "this command takes one side in --view");
  }

  /** Returns the sides that were asked for, if there are several. */
  List<Viewpoint> severalSides() {
    return sides.each.size() > 1 ? sides.each.stream().map(Viewpoint::from).toList() : List.of();
  }

  /** Returns whether the scene's own choice of camera is overruled. */
  boolean choosesCamera() {
    return camera != null || reframes();
  }

  /** Returns whether a direction is chosen too, and not only the kind of projection. */
  boolean choosesDirection() {
    return camera != null || !sides.each.isEmpty() || azimuth != null || elevation != null;
  }

  /** Chooses among the file's cameras, and makes a stereo pair. */
  void apply(Scene.Builder builder, Scene scene, Path file) {
    if (camera != null) {
      builder.camera(nameOf(camera, scene.cameraNames(), file));
    }
    if (stereo != null) {
      builder.stereo(stereo);
    }
  }

  /** Frames the objects, if that was asked for. Of several sides, it takes the first. */
  Scene reframe(Scene scene) {
    if (!reframes()) {
      return scene;
    }
    if (sides.each.isEmpty()) {
      return Viewpoint.reframed(scene, azimuth, elevation, orthographic);
    }
    Framing side = sides.each.get(0).framing();
    return Viewpoint.reframed(
        scene,
        Objects.requireNonNullElse(azimuth, side.azimuth()),
        Objects.requireNonNullElse(elevation, side.elevation()),
        orthographic);
  }

  private boolean reframes() {
    return !sides.each.isEmpty() || azimuth != null || elevation != null || orthographic;
  }

  private static String nameOf(String nameOrNumber, List<String> names, Path file) {
    if (names.contains(nameOrNumber)) {
      return nameOrNumber;
    }
    for (int i = 0; i < names.size(); i++) {
      if (nameOrNumber.equals(String.valueOf(i))) {
        return names.get(i);
      }
    }
    String offer =
        names.isEmpty() ? "it names no cameras" : "its cameras are " + String.join(", ", names);
    throw new InputException(
        file.toString(), "there is no camera " + Json.quoted(nameOrNumber) + "; " + offer);
  }
}
