package dev.rasterizer.tool.compare;

/** Where the greatest changes are, among those that are not ignored. The first of equals wins. */
final class Extremes {
  /** Among the finite changes, whether or not they count. */
  final Peak largest = new Peak();

  /** Among the finite changes that count. */
  final Peak largestCounted = new Peak();

  /** The first of the changes to or from NaN or an infinity. */
  final Peak firstNotFinite = new Peak();

  private long notFinite;

  /** The greatest distance that was offered, and its place. */
  static final class Peak {
    double distance;
    int place = -1;

    boolean exists() {
      return place >= 0;
    }

    private void offer(double newDistance, int newPlace) {
      if (newDistance > distance) {
        distance = newDistance;
        place = newPlace;
      }
    }
  }

  void add(double distance, int place, boolean counted) {
    if (Double.isInfinite(distance)) {
      firstNotFinite.offer(distance, place);
      notFinite++;
      return;
    }
    largest.offer(distance, place);
    if (counted) {
      largestCounted.offer(distance, place);
    }
  }

  void add(Extremes later) {
    largest.offer(later.largest.distance, later.largest.place);
    largestCounted.offer(later.largestCounted.distance, later.largestCounted.place);
    firstNotFinite.offer(later.firstNotFinite.distance, later.firstNotFinite.place);
    notFinite += later.notFinite;
  }

  long notFinite() {
    return notFinite;
  }

  /**
   * Returns how far apart two values are. NaN is equal to NaN, and infinitely far from the rest.
   */
  static double distance(double a, double b) {
    if (Double.isFinite(a) && Double.isFinite(b)) {
      return Math.min(Math.abs(a - b), Double.MAX_VALUE);
    }
    return Double.compare(a, b) == 0 ? 0 : Double.POSITIVE_INFINITY;
  }
}
