package dev.rasterizer.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns scenes and models into pictures. */
@Command(name = "render", description = "Render scenes or models to PNG.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RenderCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "A scene (.json), a model (.gltf, .glb, .obj, .stl, .ply, .3mf, .dae, .fbx, .off, .xyz, .pts,"
              + " .drc; also gzipped or in a .zip) or a folder of them.")
  private List<Path> arguments = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .png file for one input; otherwise a folder, which gets NAME.png.")
  private Path output;

  @Option(
      names = "--watch",
      description = "Keep running, and render again whenever an input changes.")
  private boolean watch;

  @Mixin private SceneOptions options = new SceneOptions();
  @Mixin private SeriesOptions series = new SeriesOptions();
  @Mixin private TakeOutputs outputs = new TakeOutputs();

  @Override
  public Integer call() throws InterruptedException {
    options.check();
    series.check(options.view());
    boolean many = arguments.size() > 1 || Files.isDirectory(arguments.get(0));
    Destination destination = Destination.of(output, many, spec);
    Progress progress = new Progress(spec.commandLine().getErr());
    RenderRun run = new RenderRun(options, series, outputs, destination, progress);
    InputFiles found = InputFiles.of(arguments);
    int status = run.render(found.inputs());
    found.unreadable().ifPresent(progress.clear()::println);
    if (watch) {
      run.watch(() -> InputFiles.of(arguments).inputs());
    }
    return status;
  }
}
