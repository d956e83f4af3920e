package dev.rasterizer.error;

/** A file cannot be used. The message names the file, the place in it and the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Reports a fault in a file.
   *
   * @param where the file, with the place when one is known, as in {@code scene.json:3:14}
   * @param reason what is wrong, and if possible how to put it right
   */
  public InputException(String where, String reason) {
    super(where + ": " + reason);
  }

  /**
   * Reports a fault in a file that another exception revealed.
   *
   * @param where the file, with the place when one is known
   * @param reason what is wrong
   * @param cause the exception that revealed it
   */
  public InputException(String where, String reason, Throwable cause) {
    super(where + ": " + reason, cause);
  }
}
