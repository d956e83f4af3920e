package dev.rasterizer.tool.golden;

/** How a picture stands to its golden, most urgent first. */
public enum Outcome {
  ERROR("error", "error"),
  CHANGED("changed", "changed"),
  SIZE_CHANGED("sizeChanged", "size changed"),
  MISSING("missing", "golden missing"),
  ORPHANED("orphaned", "golden orphaned"),
  PASSED("passed", "passed");

  private final String key;
  private final String label;

  Outcome(String key, String label) {
    this.key = key;
    this.label = label;
  }

  /** Returns the word for programs. */
  public String key() {
    return key;
  }

  /** Returns the words for people. */
  public String label() {
    return label;
  }
}
