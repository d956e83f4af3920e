package dev.rasterizer.tool.compare;

import dev.rasterizer.tool.data.NpyArray;
import dev.rasterizer.tool.data.NpyType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;

/** The values of two arrays of one shape and one kind of number, taken index by index. */
record ValuePairs(NpyArray expected, NpyArray actual, ArrayTolerance tolerance) {
  /** Doubles hold integers below this exactly, and their differences too. */
  private static final double SMALL_INTEGER = 0x1p52;

  /** Returns how far a value is off: 0 only if it is the same, infinite if either is not finite. */
  double distance(int index) {
    double before = expected.real(index);
    double after = actual.real(index);
    return fitDoubles(before, after)
        ? Extremes.distance(before, after)
        : integerDistance(index).doubleValue();
  }

  /** Returns whether a value, which is off by {@code distance}, is beyond the tolerance. */
  boolean counts(int index, double distance) {
    if (Double.isInfinite(distance)) {
      return true;
    }
    double before = expected.real(index);
    double allowed = tolerance.around(before);
    if (fitDoubles(before, actual.real(index)) || Double.isInfinite(allowed)) {
      return distance > allowed;
    }
    return new BigDecimal(integerDistance(index)).compareTo(new BigDecimal(allowed)) > 0;
  }

  String distanceText(int index) {
    return expected.type().isFloat()
        ? Figures.significant(distance(index), 6)
        : integerDistance(index).toString();
  }

  /** Returns, for instance, "at [2, 0]: 1.5 is now 1.75". */
  String change(int index) {
    Deque<Integer> place = new ArrayDeque<>();
    for (int axis = expected.shape().size() - 1, rest = index; axis >= 0; axis--) {
      place.addFirst(rest % expected.shape().get(axis));
      rest /= expected.shape().get(axis);
    }
    return "at " + place + ": " + text(expected, index) + " is now " + text(actual, index);
  }

  private String text(NpyArray array, int index) {
    if (array.type() == NpyType.BOOL) {
      return array.real(index) == 0 ? "False" : "True";
    }
    if (!array.type().isFloat()) {
      return array.integer(index).toString();
    }
    // Beside a float64, a float32 needs all its digits to be told from it.
    boolean single = expected.type() != NpyType.FLOAT64 && actual.type() != NpyType.FLOAT64;
    return Figures.shortest(array.real(index), single);
  }

  private boolean fitDoubles(double before, double after) {
    return expected.type().isFloat()
        || (Math.abs(before) < SMALL_INTEGER && Math.abs(after) < SMALL_INTEGER);
  }

  private BigInteger integerDistance(int index) {
    return expected.integer(index).subtract(actual.integer(index)).abs();
  }
}
