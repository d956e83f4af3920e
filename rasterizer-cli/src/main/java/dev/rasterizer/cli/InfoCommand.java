package dev.rasterizer.cli;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.io.scene.SceneFiles;
import dev.rasterizer.model.scene.ModelSpec;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Describes a model. */
@Command(
    name = "info",
    description = "Print a model's counts, bounds, materials, cameras, animations and variants.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class InfoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MODEL", description = "A model file.")
  private Path file;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private RunOptions run = new RunOptions();

  @Override
  public Integer call() {
    if (SceneFiles.isScene(file)) {
      throw new InputException(file.toString(), "this is a scene, and info describes a model");
    }
    ModelSpec model = ModelFiles.read(file, run.sources(), ModelOptions.DEFAULT, run.workers());
    ModelSummary summary = new ModelSummary(model);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(InfoJson.of(summary));
    } else {
      InfoText.lines(summary).forEach(out::println);
    }
    return 0;
  }
}
