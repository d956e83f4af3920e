package dev.rasterizer.render.view;

import dev.rasterizer.math.Vec3;
import java.util.List;
import java.util.Optional;

/**
 * OpenCV's lens distortion on the plane at depth 1: the Brown–Conrady radial and tangential terms,
 * with its rational and thin-prism extensions. A fitted polynomial folds back far from the axis, so
 * it is used only out to the radius where it stops growing.
 */
final class Distortion {
  /** The square of the radius 87° from the axis, where the search for a fold ends. */
  private static final double WIDEST = 400;

  /** The longest dip that is not taken for the fold, as a ratio of squared radii. */
  private static final double LONGEST_BLIP = 1.1;

  private static final int MOST_STEPS = 40;

  /** A miss of 1e-9 is a hundred-thousandth of a pixel at a focal length of 10,000 pixels. */
  private static final double SQUARED_MISS = 1e-18;

  private final double k1;
  private final double k2;
  private final double p1;
  private final double p2;
  private final double k3;
  private final double k4;
  private final double k5;
  private final double k6;
  private final double s1;
  private final double s2;
  private final double s3;
  private final double s4;

  /** The square of the radius out to which the model holds. */
  private final double limit;

  /** The square of a radius that no distorted point passes. */
  private final double distortedLimit;

  Distortion(List<Double> terms) {
    double[] t = new double[12];
    for (int i = 0; i < Math.min(t.length, terms.size()); i++) {
      t[i] = terms.get(i);
    }
    k1 = t[0];
    k2 = t[1];
    p1 = t[2];
    p2 = t[3];
    k3 = t[4];
    k4 = t[5];
    k5 = t[6];
    k6 = t[7];
    s1 = t[8];
    s2 = t[9];
    s3 = t[10];
    s4 = t[11];
    limit = fold();
    double rim = Math.sqrt(limit) * gain(limit) + 4 * (Math.abs(p1) + Math.abs(p2)) * limit;
    rim += limit * (Math.abs(s1) + Math.abs(s3) + limit * (Math.abs(s2) + Math.abs(s4)));
    distortedLimit = rim * rim;
  }

  /**
   * Finds the squared radius past which distorted radii no longer grow. A rational fit often has a
   * pole and a zero that nearly cancel, and the short dip that they cause is skipped.
   */
  private double fold() {
    double lastGood = 1e-4;
    double square = lastGood;
    while (square < WIDEST && square < lastGood * LONGEST_BLIP) {
      double next = square * 1.02;
      if (gain(next) > 0 && Math.sqrt(next) * gain(next) > Math.sqrt(square) * gain(square)) {
        lastGood = next;
      }
      square = next;
    }
    return lastGood;
  }

  private double gain(double s) {
    return (1 + s * (k1 + s * (k2 + s * k3))) / (1 + s * (k4 + s * (k5 + s * k6)));
  }

  /** Returns the derivative of the gain by the squared radius. */
  private double gainSlope(double s, double gain) {
    return (k1 + s * (2 * k2 + s * 3 * k3) - gain * (k4 + s * (2 * k5 + s * 3 * k6)))
        / (1 + s * (k4 + s * (k5 + s * k6)));
  }

  private double distortedX(double x, double y, double gain) {
    double s = x * x + y * y;
    return x * gain + 2 * p1 * x * y + p2 * (3 * x * x + y * y) + s * (s1 + s * s2);
  }

  private double distortedY(double x, double y, double gain) {
    double s = x * x + y * y;
    return y * gain + p1 * (x * x + 3 * y * y) + 2 * p2 * x * y + s * (s3 + s * s4);
  }

  /** Returns where the lens puts (x, y), with a z of 1, unless that is past the fold. */
  Optional<Vec3> apply(double x, double y) {
    double s = x * x + y * y;
    return s <= limit
        ? Optional.of(new Vec3(distortedX(x, y, gain(s)), distortedY(x, y, gain(s)), 1))
        : Optional.empty();
  }

  /**
   * Finds, by Newton's method, the point that the lens puts at (u, v), and leaves it in the x and y
   * of {@code out}. A step that crosses the fold or makes the miss greater is halved.
   */
  boolean undo(double u, double v, RaySegment out) {
    if (u * u + v * v > distortedLimit) {
      return false;
    }
    out.x = 0;
    out.y = 0;
    double least = Double.POSITIVE_INFINITY;
    double stepX = u;
    double stepY = v;
    for (int i = 0; i < MOST_STEPS; i++) {
      double x = out.x + stepX;
      double y = out.y + stepY;
      double s = x * x + y * y;
      double gain = gain(s);
      double missX = u - distortedX(x, y, gain);
      double missY = v - distortedY(x, y, gain);
      double miss = missX * missX + missY * missY;
      if (!(s <= limit && miss < least)) {
        stepX /= 2;
        stepY /= 2;
        continue;
      }
      out.x = x;
      out.y = y;
      least = miss;
      if (miss < SQUARED_MISS) {
        return true;
      }
      double slope = 2 * gainSlope(s, gain);
      double prismX = 2 * (s1 + 2 * s * s2);
      double prismY = 2 * (s3 + 2 * s * s4);
      double across = slope * x * y + 2 * p1 * x + 2 * p2 * y;
      double xx = gain + slope * x * x + 2 * p1 * y + 6 * p2 * x + prismX * x;
      double xy = across + prismX * y;
      double yx = across + prismY * x;
      double yy = gain + slope * y * y + 6 * p1 * y + 2 * p2 * x + prismY * y;
      double inverse = 1 / (xx * yy - xy * yx);
      stepX = (yy * missX - xy * missY) * inverse;
      stepY = (xx * missY - yx * missX) * inverse;
    }
    return false;
  }
}
