package dev.rasterizer.cli;

import dev.rasterizer.Scene;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.scene.Side;
import dev.rasterizer.model.scene.Framing;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Stereo;
import dev.rasterizer.tool.access.Internals;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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
      description = "Frame the objects from front, back, left, right, top, bottom or iso.")
  private @Nullable Side side;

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
  }

  /** Returns whether the scene's own choice of camera is overruled. */
  boolean choosesCamera() {
    return camera != null || reframes();
  }

  void apply(Scene.Builder builder, Scene scene, Path file) {
    if (camera != null) {
      builder.camera(nameOf(camera, scene.cameraNames(), file));
    }
    if (stereo != null) {
      builder.stereo(stereo);
    }
    if (reframes()) {
      reframe(builder, Internals.get().spec(scene).shot());
    }
  }

  private boolean reframes() {
    return side != null || azimuth != null || elevation != null || orthographic;
  }

  /** Keeps what the options leave out as the scene has it, its stereo pair too. */
  private void reframe(Scene.Builder builder, Shot own) {
    Framing from = side == null ? own.framing() : side.framing();
    double round = Objects.requireNonNullElse(azimuth, from.azimuth());
    double above = Objects.requireNonNullElse(elevation, from.elevation());
    if (orthographic || own.framing().orthographic()) {
      builder.orthographicFrom(round, above);
    } else {
      builder.framedFrom(round, above);
    }
    Stereo eyes = own.stereo();
    if (eyes != null) {
      Scene.StereoLayout layout = Scene.StereoLayout.valueOf(eyes.layout().name());
      builder.stereo(stereo == null ? layout : stereo, eyes.separation(), eyes.convergence());
    }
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
