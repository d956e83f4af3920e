package dev.rasterizer.cli;

import dev.rasterizer.Animation;
import dev.rasterizer.Loader;
import dev.rasterizer.Scene;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.io.scene.SceneFiles;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.tool.access.Internals;
import dev.rasterizer.tool.golden.VerifyBlock;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Describes a model or a scene. */
@Command(
    name = "info",
    description =
        "Print what a model or a scene holds: counts, bounds, materials, cameras and more.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class InfoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INPUT", description = "A model or a scene (.json).")
  private Path file;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private RunOptions run = new RunOptions();

  @Override
  public Integer call() {
    List<String> lines = SceneFiles.isScene(file) ? ofScene() : ofModel();
    lines.forEach(spec.commandLine().getOut()::println);
    return 0;
  }

  private List<String> ofModel() {
    ModelSpec model = ModelFiles.read(file, run.sources(), ModelOptions.DEFAULT, run.workers());
    ModelSummary summary = ModelSummary.of(model);
    return json ? List.of(InfoJson.of(summary)) : InfoText.lines(summary);
  }

  private List<String> ofScene() {
    Sources sources = run.sources();
    Animation loaded =
        Internals.get().reading(Loader.create(), sources, run.workers()).animation(file);
    Scene scene = loaded.at(0);
    VerifyBlock.lint(scene, file, sources);
    SceneSummary summary =
        SceneSummary.of(Internals.get().spec(scene), loaded.seconds(), sources.filesRead());
    return json ? List.of(InfoJson.of(summary)) : InfoText.lines(summary);
  }
}
