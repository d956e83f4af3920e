package dev.rasterizer.cli;

import dev.rasterizer.error.InputException;
import dev.rasterizer.format.scene.Side;
import dev.rasterizer.json.Json;
import dev.rasterizer.scene.Framing;
import dev.rasterizer.scene.SceneSpec;
import dev.rasterizer.scene.Shot;
import dev.rasterizer.scene.Stereo;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private Stereo.@Nullable Layout stereo;

  /** Takes the scene format's spelling too. */
  static final class LayoutConverter implements ITypeConverter<Stereo.Layout> {
    @Override
    public Stereo.Layout convert(String text) {
      return switch (text) {
        case "side-by-side", "sideBySide" -> Stereo.Layout.SIDE_BY_SIDE;
        case "anaglyph" -> Stereo.Layout.ANAGLYPH;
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

  SceneSpec apply(SceneSpec scene, Path file) {
    Map<String, Shot> namedShots = new LinkedHashMap<>(scene.namedShots());
    namedShots.replaceAll((name, shot) -> withStereo(shot));
    Shot shot = camera == null ? withStereo(scene.shot()) : named(camera, namedShots, file);
    if (reframes()) {
      shot = new Shot(null, framing(shot.framing()), shot.stereo());
    }
    return new SceneSpec(scene.image(), shot, scene.lighting(), scene.objects(), namedShots);
  }

  private Shot withStereo(Shot shot) {
    if (stereo == null) {
      return shot;
    }
    Stereo own = Objects.requireNonNullElse(shot.stereo(), new Stereo(stereo, 0, 0));
    return new Shot(
        shot.camera(), shot.framing(), new Stereo(stereo, own.separation(), own.convergence()));
  }

  private boolean reframes() {
    return side != null || azimuth != null || elevation != null || orthographic;
  }

  private Framing framing(Framing own) {
    Framing from = side == null ? own : side.framing();
    return new Framing(
        Objects.requireNonNullElse(azimuth, from.azimuth()),
        Objects.requireNonNullElse(elevation, from.elevation()),
        orthographic || own.orthographic(),
        own.turntable());
  }

  private static Shot named(String name, Map<String, Shot> shots, Path file) {
    List<String> names = new ArrayList<>(shots.keySet());
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equals(name)
          || (!shots.containsKey(name) && name.equals(String.valueOf(i)))) {
        return Objects.requireNonNull(shots.get(names.get(i)));
      }
    }
    String offer =
        names.isEmpty() ? "it names no cameras" : "its cameras are " + String.join(", ", names);
    throw new InputException(
        file.toString(), "there is no camera " + Json.quoted(name) + "; " + offer);
  }
}
