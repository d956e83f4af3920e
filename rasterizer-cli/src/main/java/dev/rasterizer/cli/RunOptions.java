package dev.rasterizer.cli;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that reads scenes or models. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RunOptions {
  private static final int MAX_THREADS = 1024;

  @Spec private CommandSpec spec;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: one per processor). Pixels never depend on it.")
  private @Nullable Integer threads;

  @Option(
      names = "--root",
      paramLabel = "DIR",
      description = "Read nothing outside DIR, links included, and let models read anything in it.")
  private @Nullable Path root;

  Workers workers() {
    return workers(spec, threads);
  }

  /** Returns the workers that a command's --threads, which may be absent, asks for. */
  static Workers workers(CommandSpec spec, @Nullable Integer threads) {
    if (threads == null) {
      return Workers.of(Runtime.getRuntime().availableProcessors());
    }
    Usage.require(
        spec, threads >= 1 && threads <= MAX_THREADS, "--threads must be from 1 to " + MAX_THREADS);
    return Workers.of(threads);
  }

  /** Returns a fresh source of files that prints its warnings. */
  Sources sources() {
    PrintWriter err = spec.commandLine().getErr();
    return sources(warning -> err.println("warning: " + warning));
  }

  Sources sources(Consumer<String> warnings) {
    return Sources.of(root, warnings);
  }
}
