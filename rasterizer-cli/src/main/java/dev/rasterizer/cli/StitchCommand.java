package dev.rasterizer.cli;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Causes;
import dev.rasterizer.tool.stitch.Stitcher;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Joins regions into the whole picture. */
@Command(name = "stitch", description = "Join pictures rendered with --region into the whole.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class StitchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "PART",
      description =
          "A region's PNG, or a folder of them. Each records its place; they may overlap.")
  private List<Path> parts;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.png",
      description = "The picture to write.")
  private Path output;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: one per processor).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() {
    Usage.require(spec, threads >= 1, "--threads must be 1 or more");
    List<Path> files = new ArrayList<>();
    for (Path part : parts) {
      files.addAll(Files.isDirectory(part) ? picturesIn(part) : List.of(part));
    }
    OutputGuard guard = new OutputGuard();
    guard.protect(files);
    guard.claim(output, output);
    Stitcher stitcher = Stitcher.of(files);
    Progress progress = new Progress(spec.commandLine().getErr());
    progress.start(0, 1, output);
    try {
      stitcher.write(
          output, Workers.of(threads), sink -> progress.counting(stitcher.height(), sink));
    } finally {
      progress.clear();
    }
    return 0;
  }

  /** Leaves out the whole picture of an earlier run, but never a region: that is still an input. */
  private Set<Path> picturesIn(Path folder) {
    Set<Path> files = new TreeSet<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, "[!.]*.{png,PNG}")) {
      for (Path file : listing) {
        boolean isOutput = Files.exists(output) && Files.isSameFile(file, output);
        if (!isOutput || Stitcher.isRegion(file)) {
          files.add(file);
        }
      }
    } catch (IOException e) {
      throw new InputException(folder.toString(), "cannot be read: " + Causes.of(e), e);
    }
    if (files.isEmpty()) {
      throw new InputException(folder.toString(), "this folder holds no PNG to join");
    }
    return files;
  }
}
