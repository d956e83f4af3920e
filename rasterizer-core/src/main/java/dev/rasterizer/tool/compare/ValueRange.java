package dev.rasterizer.tool.compare;

import dev.rasterizer.tool.data.NpyArray;

/** The span of the finite values in two arrays, which sets the scale of their pictures. */
final class ValueRange {
  private double least = Double.POSITIVE_INFINITY;
  private double leastPositive = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  ValueRange(NpyArray first, NpyArray second) {
    include(first);
    include(second);
  }

  private void include(NpyArray array) {
    for (int index = 0, size = array.size(); index < size; index++) {
      double value = array.real(index);
      if (Double.isFinite(value)) {
        least = value < least ? value : least;
        most = value > most ? value : most;
        leastPositive = value > 0 && value < leastPositive ? value : leastPositive;
      }
    }
  }

  double least() {
    return least;
  }

  double leastPositive() {
    return leastPositive;
  }

  double most() {
    return most;
  }

  /** Returns a distance above 0 in 255ths of the range: above 0 itself, and at most 255. */
  double levelsOf(double distance) {
    double share = most > least ? distance / Extremes.distance(least, most) : 1;
    return Math.max(Double.MIN_NORMAL, 255 * Math.min(share, 1));
  }

  /** Returns where a value lies between {@code from}, which is 0, and the greatest, which is 1. */
  double shareOf(double value, double from) {
    return most > from ? Extremes.distance(value, from) / Extremes.distance(most, from) : 1;
  }
}
