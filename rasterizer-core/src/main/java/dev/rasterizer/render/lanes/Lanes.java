package dev.rasterizer.render.lanes;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;

/**
 * Loops that the JIT turns into vector instructions: no branches, and the same index into every
 * array. A vector is three arrays. An output may be one of the inputs.
 */
public final class Lanes {
  /**
   * The most fragments in a batch: enough to hide the cost of entering a vector loop, and few
   * enough to stay in the cache. With its 16-byte header a float array of this length fills exactly
   * 65 cache lines, so arrays allocated in a row have the same alignment.
   */
  public static final int CAPACITY = 1036;

  /** Added to divisors so that a zero gives no NaN. */
  public static final float TINY = 1e-30f;

  private Lanes() {}

  /** Returns {@code max(value, 0)} exactly. Unlike Math.max it is cheap before the JIT is warm. */
  public static float positive(float value) {
    return (value + Math.abs(value)) * 0.5f;
  }

  /** {@code out = a × factor + offset}. */
  public static void scaleAndAdd(int count, float[] a, float factor, float offset, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] * factor + offset;
    }
  }

  /** {@code sum += a × factor}. */
  public static void addScaled(int count, float[] a, float factor, float[] sum) {
    for (int i = 0; i < count; i++) {
      sum[i] += a[i] * factor;
    }
  }

  /** {@code out = a × b}. */
  public static void multiply(int count, float[] a, float[] b, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] * b[i];
    }
  }

  /** {@code out = a × b + c}. */
  public static void multiplyAndAdd(int count, float[] a, float[] b, float[] c, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] * b[i] + c[i];
    }
  }

  /** {@code out = numerator / a}. */
  public static void divide(int count, float numerator, float[] a, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = numerator / a[i];
    }
  }

  /** {@code out = a · b}. */
  public static void dot(int count, float[][] a, float[][] b, float[] out) {
    float[] ax = a[0];
    float[] ay = a[1];
    float[] az = a[2];
    float[] bx = b[0];
    float[] by = b[1];
    float[] bz = b[2];
    for (int i = 0; i < count; i++) {
      out[i] = ax[i] * bx[i] + ay[i] * by[i] + az[i] * bz[i];
    }
  }

  /** {@code out = a · direction + offset}. */
  public static void dot(int count, float[][] a, Vec3 direction, float offset, float[] out) {
    float[] ax = a[0];
    float[] ay = a[1];
    float[] az = a[2];
    float x = (float) direction.x();
    float y = (float) direction.y();
    float z = (float) direction.z();
    for (int i = 0; i < count; i++) {
      out[i] = ax[i] * x + ay[i] * y + az[i] * z + offset;
    }
  }

  /** Applies one row of an affine transform to points. */
  public static void transformRow(int count, float[][] points, Mat4 matrix, int row, float[] out) {
    dot(
        count,
        points,
        new Vec3(matrix.get(row, 0), matrix.get(row, 1), matrix.get(row, 2)),
        (float) matrix.get(row, 3),
        out);
  }

  /** Scales vectors to length one, and leaves their former lengths in {@code length}. */
  public static void normalize(int count, float[][] vector, float[] length) {
    float[] x = vector[0];
    float[] y = vector[1];
    float[] z = vector[2];
    for (int i = 0; i < count; i++) {
      length[i] = (float) Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i] + TINY);
    }
    for (int i = 0; i < count; i++) {
      float reciprocal = 1 / length[i];
      x[i] *= reciprocal;
      y[i] *= reciprocal;
      z[i] *= reciprocal;
    }
  }
}
