package dev.rasterizer.cli;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Causes;
import dev.rasterizer.io.file.Texts;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into a plain message and an exit status. */
final class Failures {
  static final int BAD_INPUT = 2;
  static final int OTHER = 3;

  /** The environment variable that asks for stack traces. */
  private static final String DEBUG = "RASTERIZER_DEBUG";

  private Failures() {}

  /** Prints a failure and returns the exit status that it calls for. */
  static int report(Throwable failure, PrintWriter err) {
    return report(message(failure), failure, err);
  }

  /** Reports a failure that came while working on an input, naming that unless the message does. */
  static int report(Path input, Throwable failure, PrintWriter err) {
    String message = message(failure);
    boolean named =
        failure instanceof UncheckedIOException
            || (failure instanceof InputException && message.contains(input.toString()));
    return report(named ? message : input + ": " + message, failure, err);
  }

  private static int report(String message, Throwable failure, PrintWriter err) {
    if (failure instanceof InterruptedException
        || failure instanceof CancellationException
        || Thread.currentThread().isInterrupted()) {
      err.println("Stopped.");
      return OTHER;
    }
    err.println("error: " + Texts.printable(message));
    if (failure instanceof ParameterException usage) {
      UnmatchedArgumentException.printSuggestions(usage, err);
      String command = usage.getCommandLine().getCommandSpec().qualifiedName();
      err.println("Run \"" + command + " --help\" for help.");
    }
    if (System.getenv(DEBUG) != null) {
      failure.printStackTrace(err);
    }
    err.flush();
    return isUsersFault(failure) ? BAD_INPUT : OTHER;
  }

  /**
   * The library refuses a value, such as a scene past a limit, with a plain
   * IllegalArgumentException.
   */
  private static boolean isUsersFault(Throwable failure) {
    return failure instanceof InputException
        || failure instanceof ParameterException
        || failure.getClass() == IllegalArgumentException.class;
  }

  private static String message(Throwable failure) {
    if (isUsersFault(failure) || failure instanceof UncheckedIOException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof IOException io) {
      return Causes.of(io);
    }
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory: Java was allowed "
          + megabytes
          + " MB; allow more with JAVA_OPTS=-Xmx"
          + (megabytes / 512 + 1)
          + "g, or use a smaller input";
    }
    return "a fault in rasterizer itself (" + failure + "); set " + DEBUG + "=1 to see where";
  }
}
