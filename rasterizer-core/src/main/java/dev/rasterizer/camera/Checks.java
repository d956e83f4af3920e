package dev.rasterizer.camera;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.List;

/** The rules that cameras share. Each message names the value as a scene file spells it. */
final class Checks {
  /** The sine of the angle below which two directions count as one line. */
  private static final double PARALLEL = 1e-9;

  /** The share of its largest possible value below which a determinant counts as zero. */
  private static final double SINGULAR = 1e-13;

  /** In degrees; the rays of neighbouring pixels would soon be equal as doubles. */
  private static final double NARROWEST = 1e-9;

  private Checks() {}

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  static void finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be finite, not " + value);
    }
  }

  static void finite(String name, Vec3 value) {
    if (!Double.isFinite(value.length())) {
      throw new IllegalArgumentException(name + " must be finite and of reasonable size");
    }
  }

  static void direction(String name, Vec3 value) {
    finite(name, value);
    if (value.length() == 0) {
      throw new IllegalArgumentException(name + " has no length, so it gives no direction");
    }
  }

  static boolean inLine(Vec3 a, Vec3 b) {
    return a.unit().cross(b.unit()).length() < PARALLEL;
  }

  /** Checks the angle of a flat window, which can never reach a half turn. */
  static void flatAngle(String name, double degrees) {
    if (!(degrees > 0 && degrees < 180)) {
      throw new IllegalArgumentException(
          name + " must be more than 0 and less than 180 degrees, not " + degrees);
    }
    computable(name, degrees);
  }

  static void roundAngle(String name, double degrees) {
    if (!(degrees > 0 && degrees <= 360)) {
      throw new IllegalArgumentException(
          name + " must be more than 0 and at most 360 degrees, not " + degrees);
    }
    computable(name, degrees);
  }

  private static void computable(String name, double degrees) {
    if (degrees < NARROWEST) {
      throw new IllegalArgumentException(name + " is too narrow to compute with: " + degrees);
    }
  }

  static void height(double height, Pose pose) {
    finite("height", height);
    if (height < 0 || (height == 0 && !pose.isFramed())) {
      throw new IllegalArgumentException("height must be more than 0, not " + height);
    }
  }

  /** Checks the range of a camera whose rays meet at its eye. */
  static void inFront(DepthRange range) {
    Double near = range.near();
    if (near != null && near <= 0) {
      throw new IllegalArgumentException(
          "near must be more than 0, not " + near + "; leave it out to have it fitted");
    }
  }

  static void invertible(String name, Mat4 matrix) {
    double byRows = 1;
    double byColumns = 1;
    for (int i = 0; i < 4; i++) {
      double row = 0;
      double column = 0;
      for (int j = 0; j < 4; j++) {
        finite(name, matrix.get(i, j));
        row += Math.abs(matrix.get(i, j));
        column += Math.abs(matrix.get(j, i));
      }
      byRows *= row;
      byColumns *= column;
    }
    if (!(Math.abs(matrix.determinant()) > SINGULAR * Math.min(byRows, byColumns))) {
      throw new IllegalArgumentException(name + " is singular: it flattens the picture");
    }
  }

  static void intrinsics(List<Double> k) {
    invertible("K", threeByThree("K", k));
    require(
        k.get(6) == 0 && k.get(7) == 0,
        "the last row of K must be [0, 0, 1]; the principal point belongs in the last column");
    // Negating all of K changes nothing.
    require(
        k.get(8) > 0 || (k.get(0) < 0 && k.get(4) < 0),
        "K has the signs of OpenGL's convention, in which the camera looks down -z with y up, but a"
            + " calibrated camera follows OpenCV's: x right, y down, z forward. Negate the second and"
            + " third columns of K, the second and third rows of R, and the y and z of t");
  }

  /** Allows for a rotation that was printed with two or three decimals. */
  static void rotation(List<Double> r) {
    Mat4 m = threeByThree("R", r);
    invertible("R", m);
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j <= i; j++) {
        double dot =
            m.get(i, 0) * m.get(j, 0) + m.get(i, 1) * m.get(j, 1) + m.get(i, 2) * m.get(j, 2);
        require(
            Math.abs(dot - (i == j ? 1 : 0)) < 0.02,
            "R is not a rotation: its rows must have length 1 and be at right angles");
      }
    }
  }

  static void distortion(List<Double> terms) {
    int count = terms.size();
    if (count != 0 && count != 4 && count != 5 && count != 8 && count != 12 && count != 14) {
      throw new IllegalArgumentException(
          "distortion needs 4, 5, 8, 12 or 14 numbers (k1, k2, p1, p2, k3, k4, k5, k6, s1, s2, s3, s4,"
              + " tauX, tauY), not "
              + count);
    }
    for (double term : terms) {
      finite("distortion", term);
    }
    for (double tilt : terms.subList(Math.min(12, count), count)) {
      require(
          Math.abs(tilt) < 1.5,
          "the sensor's tilt in distortion is in radians, and must be under 1.5");
    }
  }

  private static Mat4 threeByThree(String name, List<Double> numbers) {
    if (numbers.size() != 9) {
      throw new IllegalArgumentException(name + " needs 9 numbers, not " + numbers.size());
    }
    double[] rows = Mat4.IDENTITY.toRows();
    for (int i = 0; i < 9; i++) {
      rows[i / 3 * 4 + i % 3] = numbers.get(i);
    }
    return Mat4.ofRows(rows);
  }
}
