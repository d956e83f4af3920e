package dev.rasterizer.tool.golden;

/** What became of an {@link Outcome}, which decides how the run ends. */
public enum Status {
  OK("ok", 0),
  WRITTEN("written", 0),
  DELETED("deleted", 0),
  FAILED("failed", 1),
  BAD_INPUT("badInput", 2),
  /** Something other than the input went wrong, such as a full disk. */
  FAULT("fault", 3);

  private final String key;
  private final int exitCode;

  Status(String key, int exitCode) {
    this.key = key;
    this.exitCode = exitCode;
  }

  public String key() {
    return key;
  }

  public int exitCode() {
    return exitCode;
  }
}
