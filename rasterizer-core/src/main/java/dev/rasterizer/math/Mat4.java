package dev.rasterizer.math;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable 4×4 matrix. Name one target-from-source, so that a wrong order is visible. */
public final class Mat4 {
  /** The transform that changes nothing. */
  public static final Mat4 IDENTITY = scaling(new Vec3(1, 1, 1));

  private final double[] rows;

  private Mat4(double... rows) {
    this.rows = rows;
  }

  /** Returns the matrix with these 16 numbers, row after row. */
  public static Mat4 ofRows(double... rows) {
    if (rows.length != 16) {
      throw new IllegalArgumentException("a matrix needs 16 numbers, not " + rows.length);
    }
    return new Mat4(rows.clone());
  }

  /** Returns the transform that moves points by an offset. */
  public static Mat4 translation(Vec3 by) {
    return new Mat4(1, 0, 0, by.x(), 0, 1, 0, by.y(), 0, 0, 1, by.z(), 0, 0, 0, 1);
  }

  /** Returns the transform that scales each axis. */
  public static Mat4 scaling(Vec3 by) {
    return new Mat4(by.x(), 0, 0, 0, 0, by.y(), 0, 0, 0, 0, by.z(), 0, 0, 0, 0, 1);
  }

  /** Returns the rotation about X, then Y, then Z. Multiples of 90 degrees are exact. */
  public static Mat4 rotation(Vec3 degrees) {
    return turn(0, 1, degrees.z()).times(turn(2, 0, degrees.y())).times(turn(1, 2, degrees.x()));
  }

  private static Mat4 turn(int from, int towards, double degrees) {
    double radians = degrees % 360 * (Math.PI / 180);
    double cos = StrictMath.cos(radians);
    double sin = StrictMath.sin(radians);
    if (degrees % 90 == 0) {
      cos = Math.rint(cos);
      sin = Math.rint(sin);
    }
    double[] m = IDENTITY.toRows();
    m[5 * from] = cos;
    m[5 * towards] = cos;
    m[4 * towards + from] = sin;
    m[4 * from + towards] = -sin;
    return new Mat4(m);
  }

  /** Returns one element; rows and columns count from 0. */
  public double get(int row, int column) {
    return rows[4 * Objects.checkIndex(row, 4) + Objects.checkIndex(column, 4)];
  }

  /** Returns a copy of the 16 numbers, row after row. */
  public double[] toRows() {
    return rows.clone();
  }

  /** Returns the transform that applies {@code first} and then this one. */
  public Mat4 times(Mat4 first) {
    double[] a = rows;
    double[] b = first.rows;
    double[] m = new double[16];
    for (int i = 0; i < 16; i++) {
      int r = i & 12;
      int c = i & 3;
      m[i] = a[r] * b[c] + a[r + 1] * b[4 + c] + a[r + 2] * b[8 + c] + a[r + 3] * b[12 + c];
    }
    return new Mat4(m);
  }

  /** Transforms a point, dividing by the resulting w. */
  public Vec3 point(Vec3 p) {
    double w = dot(12, p) + rows[15];
    return new Vec3(
        (dot(0, p) + rows[3]) / w, (dot(4, p) + rows[7]) / w, (dot(8, p) + rows[11]) / w);
  }

  /** Transforms a direction, which translation does not affect. */
  public Vec3 direction(Vec3 d) {
    return new Vec3(dot(0, d), dot(4, d), dot(8, d));
  }

  private double dot(int row, Vec3 v) {
    return rows[row] * v.x() + rows[row + 1] * v.y() + rows[row + 2] * v.z();
  }

  /** Returns the determinant; it is negative for a transform that mirrors. */
  public double determinant() {
    double sum = 0;
    for (int column = 0; column < 4; column++) {
      sum += rows[12 + column] * cofactor(3, column);
    }
    return sum;
  }

  /** Returns the inverse. That of a singular matrix holds infinities or NaN. */
  public Mat4 inverse() {
    double determinant = determinant();
    double[] m = new double[16];
    for (int i = 0; i < 16; i++) {
      m[i] = cofactor(i & 3, i >> 2) / determinant;
    }
    return new Mat4(m);
  }

  private double cofactor(int row, int column) {
    int r0 = row == 0 ? 4 : 0;
    int r1 = row <= 1 ? 8 : 4;
    int r2 = row <= 2 ? 12 : 8;
    int c0 = column == 0 ? 1 : 0;
    int c1 = column <= 1 ? 2 : 1;
    int c2 = column <= 2 ? 3 : 2;
    double[] m = rows;
    double minor =
        m[r0 + c0] * (m[r1 + c1] * m[r2 + c2] - m[r1 + c2] * m[r2 + c1])
            - m[r0 + c1] * (m[r1 + c0] * m[r2 + c2] - m[r1 + c2] * m[r2 + c0])
            + m[r0 + c2] * (m[r1 + c0] * m[r2 + c1] - m[r1 + c1] * m[r2 + c0]);
    return (row + column) % 2 == 0 ? minor : -minor;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mat4 that && Arrays.equals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rows);
  }

  @Override
  public String toString() {
    return Arrays.toString(rows);
  }
}
