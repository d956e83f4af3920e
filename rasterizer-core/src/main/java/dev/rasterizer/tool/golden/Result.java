package dev.rasterizer.tool.golden;

import dev.rasterizer.error.InputException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;

/**
 * One line of a report.
 *
 * @param name the input's path under its tree, with forward slashes; for an orphan, the golden's
 * @param golden the golden's file, as the user would type it
 */
public record Result(String name, String golden, Finding finding, Status status, long millis) {
  public static final String FAILED_ON_WARNINGS = "failed on warnings";

  /** The note of a result that a strict run fails, whatever its pixels. */
  static final String STRICT_NOTE =
      "strict: a warning fails the scene, and --update does not record it";

  /** Returns the result of a check that threw, so that the rest of the run can go on. */
  static Result of(String name, String golden, Throwable thrown) {
    boolean badInput =
        thrown instanceof InputException || thrown instanceof IllegalArgumentException;
    return new Result(
        name,
        golden,
        Finding.error(describe(thrown)),
        badInput ? Status.BAD_INPUT : Status.FAULT,
        0);
  }

  private static String describe(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      return "out of memory; allow more with JAVA_OPTS=-Xmx...";
    }
    if (thrown instanceof InvalidPathException) {
      return "this file's name cannot be spelt in the system's character set; use a UTF-8 locale";
    }
    boolean foreseen =
        thrown instanceof InputException
            || thrown instanceof IllegalArgumentException
            || thrown instanceof UncheckedIOException;
    return foreseen
        ? String.valueOf(thrown.getMessage())
        : "a fault in rasterizer itself (" + thrown + ")";
  }

  Result taking(long newMillis) {
    return new Result(name, golden, finding, status, newMillis);
  }

  public Outcome outcome() {
    return finding.outcome();
  }

  /** Returns whether the pixels passed, but a strict run failed this for its warnings. */
  public boolean failedOnWarnings() {
    return status == Status.FAILED && finding.passed();
  }

  /** Returns whether it failed in a way that a new golden would cure, as no warning is. */
  public boolean canBeAccepted() {
    return status == Status.FAILED && !finding.passed() && !finding.notes().contains(STRICT_NOTE);
  }

  /** Returns the words for people: those of the outcome, unless they would hide a failure. */
  public String label() {
    return failedOnWarnings() ? FAILED_ON_WARNINGS : outcome().label();
  }
}
