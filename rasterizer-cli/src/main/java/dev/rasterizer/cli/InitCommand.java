package dev.rasterizer.cli;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.AtomicFiles;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.tool.report.ShellWords;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a scene to start from. */
@Command(name = "init", description = "Write a commented starter scene.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class InitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "Where to write it (default: scene.json).")
  private Path target = Path.of("scene.json");

  @Option(names = "--force", description = "Replace the file if it exists.")
  private boolean force;

  @Override
  public Integer call() throws IOException {
    Path file = Files.isDirectory(target) ? target.resolve("scene.json") : target;
    if (!force && Files.isRegularFile(file)) {
      throw new InputException(
          file.toString(), "this file exists; give another name, or --force to replace it");
    }
    try (InputStream starter = InitCommand.class.getResourceAsStream("starter-scene.jsonc")) {
      AtomicFiles.write(file, starter.readAllBytes());
    }
    String name = Texts.printable(file.toString());
    spec.commandLine()
        .getErr()
        .println(
            "Wrote "
                + name
                + ". Next: rasterizer render "
                + Texts.printable(ShellWords.joined(List.of(file.toString())))
                + " -o "
                + unusedPicture());
    return 0;
  }

  /** The command that is suggested must not cost the user a picture. */
  private static String unusedPicture() {
    String name = "scene.png";
    for (int number = 2; Files.exists(Path.of(name)); number++) {
      name = "scene-" + number + ".png";
    }
    return name;
  }
}
