package dev.rasterizer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.io.file.AtomicFiles;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh; the build runs it. */
public final class Completion {
  private Completion() {}

  /** Takes the file to write. */
  public static void main(String[] args) {
    String script = AutoComplete.bash("rasterizer", Main.commandLine());
    AtomicFiles.write(Path.of(args[0]), script.getBytes(UTF_8));
  }
}
