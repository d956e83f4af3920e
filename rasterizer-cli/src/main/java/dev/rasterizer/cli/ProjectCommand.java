package dev.rasterizer.cli;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.tool.access.Internals;
import dev.rasterizer.tool.data.Picker;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Says where a point of the world lands in the picture. */
@Command(
    name = "project",
    description = "Print the pixel and depth of a world point, as JSON.",
    modelTransformer = NegativeParameters.class)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ProjectCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "SCENE", description = "A scene or model file.")
  private Path input;

  @Parameters(index = "1", paramLabel = "X,Y,Z", description = "The point, in world coordinates.")
  private Vec3 point;

  @Mixin private SceneOptions options = new SceneOptions();

  @Override
  public Integer call() {
    SceneSpec scene = Internals.get().spec(options.load(input));
    spec.commandLine().getOut().println(Picker.describeProjection(scene, point));
    return 0;
  }
}
