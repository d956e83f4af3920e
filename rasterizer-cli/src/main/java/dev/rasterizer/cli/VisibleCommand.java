package dev.rasterizer.cli;

import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.tool.data.Visibility;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists what can be seen. */
@Command(
    name = "visible",
    description = "Print the objects and triangles that can be seen, with pixel counts, as JSON.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class VisibleCommand implements Callable<Integer> {
  /** Beyond this a double cannot hold a point and the one a unit ahead of it well apart. */
  private static final double FARTHEST = 1e12;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCENE", description = "A scene or model file.")
  private Path input;

  @Option(
      names = "--from",
      paramLabel = "X,Y,Z",
      description = "Look in all directions from this point, instead of through the camera.")
  private @Nullable Vec3 from;

  @Option(
      names = "--face-size",
      paramLabel = "N",
      description =
          "With --from, the pixels along each side of the six cube faces (default: 1024).")
  private int faceSize = 1024;

  @Mixin private SceneOptions options = new SceneOptions();

  @Override
  public Integer call() {
    check();
    Scene scene = options.load(input);
    Renderer renderer = options.renderer();
    String json =
        from == null
            ? Visibility.fromCamera(scene, renderer)
            : Visibility.fromPoint(scene, from, faceSize, renderer);
    spec.commandLine().getOut().println(json);
    return 0;
  }

  private void check() {
    Usage.require(
        spec,
        faceSize >= 1 && faceSize <= Limits.IMAGE_SIDE,
        "--face-size must be from 1 to " + Limits.IMAGE_SIDE);
    if (from == null) {
      Usage.require(
          spec,
          !given("--face-size"),
          "--face-size needs --from; --size sets the camera's resolution");
    } else {
      Usage.require(spec, !given("--size"), "--size cannot go with --from; use --face-size");
      Usage.require(spec, from.length() <= FARTHEST, "--from must be within 1e12 of the origin");
    }
  }

  private boolean given(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }
}
