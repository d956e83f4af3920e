package dev.rasterizer.cli;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.model.image.RowSink;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.LongSupplier;

/**
 * Says how far a long job has got. A terminal gets one line that is redrawn; a log gets a line now
 * and then, and only about a picture that is slow by itself. Quick jobs say nothing.
 */
final class Progress {
  /** The launchers set this: Java cannot tell whether standard error is a terminal. */
  static final String TERMINAL_PROPERTY = "rasterizer.terminal";

  private static final long REDRAW_NANOS = 200_000_000;
  private static final long LOG_NANOS = 3_000_000_000L;
  private static final int LONGEST_LABEL = 64;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier clock;
  private long lastShown;
  private String label = "";
  private int shownLength;

  Progress(PrintWriter err) {
    this(err, isTerminal(), System::nanoTime);
  }

  Progress(PrintWriter err, boolean terminal, LongSupplier clock) {
    this.err = err;
    this.terminal = terminal;
    this.clock = clock;
    this.lastShown = clock.getAsLong();
  }

  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console without a terminal.
  private static boolean isTerminal() {
    String told = System.getProperty(TERMINAL_PROPERTY);
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    int java = Runtime.version().feature();
    return (java < 22 || java > 24) && System.console() != null;
  }

  /** Starts on step {@code index}, from 0, of {@code count}. */
  void start(int index, int count, Path file) {
    start(index, count, file.toString());
  }

  synchronized void start(int index, int count, String subject) {
    String name = Texts.printable(subject);
    int excess = name.length() - LONGEST_LABEL;
    label =
        (count > 1 ? "[" + (index + 1) + "/" + count + "] " : "")
            + (excess > 0 ? "..." + name.substring(excess + 3) : name);
    if (!terminal) {
      lastShown = clock.getAsLong();
    } else if (count > 1) {
      draw(label);
    }
  }

  /** Returns a sink that also counts the rows passing through it. */
  RowSink counting(int totalRows, RowSink sink) {
    int[] done = {0};
    return (argb, rows) -> {
      sink.accept(argb, rows);
      done[0] += rows;
      advance((double) done[0] / totalRows);
    };
  }

  /** Takes the line off the terminal, and returns the stream for a message in its place. */
  synchronized PrintWriter clear() {
    if (shownLength > 0) {
      draw("");
      err.print('\r');
      err.flush();
    }
    return err;
  }

  /** Says what share of the current picture is done. */
  synchronized void advance(double share) {
    int percent = (int) (100 * share + 1e-9);
    long now = clock.getAsLong();
    if (percent < 100 && now - lastShown >= (terminal ? REDRAW_NANOS : LOG_NANOS)) {
      lastShown = now;
      if (terminal) {
        draw(label + " " + percent + "%");
      } else {
        err.println(label + " " + percent + "%");
      }
    }
  }

  private void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
    err.flush();
    shownLength = line.length();
  }
}
