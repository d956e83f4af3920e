package dev.rasterizer.cli;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.tool.reconstruct.MeshFormat;
import dev.rasterizer.tool.reconstruct.Reconstruction;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Recovers a shape from pictures of its shadows. */
@Command(
    name = "reconstruct",
    description = "Recover an object's hull from pictures of its shadows.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ReconstructCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "JOB",
      description = "A JSON file that gives the camera, the floor, the lights and their pictures.")
  private Path job;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The .obj or .ply file to write.")
  private Path output;

  @Mixin private RunOptions options;

  @Override
  public Integer call() {
    MeshFormat format =
        MeshFormat.of(output)
            .orElseThrow(
                () ->
                    new ParameterException(
                        spec.commandLine(), "-o must name an .obj or .ply file"));
    Sources sources = options.sources();
    Reconstruction hull = Reconstruction.of(job, sources, options.workers());
    OutputGuard guard = new OutputGuard();
    guard.protect(sources.filesRead());
    guard.claimModel(output, job);
    format.write(hull.mesh(), output);
    spec.commandLine()
        .getOut()
        .printf(
            Locale.ROOT,
            "%s: %d triangles, volume %.4g, cell size %.4g%n",
            Texts.printable(output.toString()),
            hull.mesh().primitiveCount(),
            hull.volume(),
            hull.cellSize());
    return 0;
  }
}
