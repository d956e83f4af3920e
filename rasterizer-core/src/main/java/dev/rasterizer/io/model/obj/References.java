package dev.rasterizer.io.model.obj;

import dev.rasterizer.io.model.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers by which corners name entries of one list. A number may run ahead of its list,
 * so the worst one is remembered and judged when the file has been read.
 */
final class References {
  private final Tokens tokens;
  private final String kind;
  private int worst;
  private int worstPlace = -1;
  private boolean hopeless;

  References(Tokens tokens, String kind) {
    this.tokens = tokens;
    this.kind = kind;
  }

  /** Returns an index from 0 into a list that has {@code count} entries so far, or ABSENT. */
  int read(int count) {
    int written = tokens.integer();
    int index = written < 0 ? count + written : written - 1;
    if (!hopeless && (index < 0 || written > worst)) {
      hopeless = index < 0;
      worst = written;
      worstPlace = tokens.position();
    }
    return Math.max(index, ObjGeometry.ABSENT);
  }

  /** Describes a number that names nothing, if there was one, and moves the cursor to it. */
  @Nullable String fault(int count) {
    if (!hopeless && worst <= count) {
      return null;
    }
    tokens.moveTo(worstPlace);
    String reason =
        worst > 0
            ? "the file has " + count
            : worst == 0 ? "they are counted from 1" : "too few come before this line";
    return "there is no " + kind + " " + worst + ": " + reason;
  }
}
