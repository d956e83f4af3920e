package dev.rasterizer;

/** Checks on the numbers that callers pass. Each returns the number. */
final class Arguments {
  private Arguments() {}

  static double finite(String name, double value) {
    return require(Double.isFinite(value), name, "finite", value);
  }

  static double notNegative(String name, double value) {
    return require(value >= 0 && Double.isFinite(value), name, "finite and not negative", value);
  }

  static double within(String name, double value, int least, int most) {
    return require(value >= least && value <= most, name, "from " + least + " to " + most, value);
  }

  private static double require(boolean holds, String name, String rule, double value) {
    if (!holds) {
      throw new IllegalArgumentException(name + " must be " + rule + ", not " + value);
    }
    return value;
  }
}
