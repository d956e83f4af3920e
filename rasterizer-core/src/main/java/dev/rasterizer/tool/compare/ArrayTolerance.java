package dev.rasterizer.tool.compare;

import org.jspecify.annotations.Nullable;

/**
 * How far a value of an array may be off: absolute + relative × |expected|, as in NumPy's isclose.
 * A part that was not given is null, and counts as 0.
 */
public record ArrayTolerance(@Nullable Double absolute, @Nullable Double relative) {
  public static final ArrayTolerance NONE = new ArrayTolerance(null, null);

  public ArrayTolerance {
    check("an absolute tolerance", absolute);
    check("a relative tolerance", relative);
  }

  private static void check(String what, @Nullable Double value) {
    if (value != null && !(Double.isFinite(value) && value >= 0)) {
      throw new IllegalArgumentException(what + " must be finite and 0 or more, not " + value);
    }
  }

  ArrayTolerance or(ArrayTolerance defaults) {
    return new ArrayTolerance(
        absolute != null ? absolute : defaults.absolute,
        relative != null ? relative : defaults.relative);
  }

  /** Returns the greatest distance from a finite value that is tolerated. */
  double around(double expected) {
    return (absolute == null ? 0 : absolute)
        + (relative == null ? 0 : relative * Math.abs(expected));
  }
}
