package dev.rasterizer.environment;

import dev.rasterizer.math.Vec3;

/**
 * Arithmetic on whole batches. Each loop is small enough for the JIT to vectorize, and sharing them
 * means that few have to be compiled.
 */
final class Lanes {
  private Lanes() {}

  static float[] scalars() {
    return new float[EnvironmentSampler.CAPACITY];
  }

  static float[][] triples() {
    return new float[][] {scalars(), scalars(), scalars()};
  }

  /** Sets {@code out} to {@code vectors · axis + offset}. */
  static void project(int count, float[][] vectors, Vec3 axis, float offset, float[] out) {
    float[] x = vectors[0];
    float[] y = vectors[1];
    float[] z = vectors[2];
    float alongX = (float) axis.x();
    float alongY = (float) axis.y();
    float alongZ = (float) axis.z();
    for (int i = 0; i < count; i++) {
      out[i] = x[i] * alongX + y[i] * alongY + z[i] * alongZ + offset;
    }
  }

  static void dot(int count, float[][] a, float[][] b, float[] out) {
    multiply(count, a[0], b[0], out);
    addProduct(count, a[1], b[1], out);
    addProduct(count, a[2], b[2], out);
  }

  static void multiply(int count, float[] a, float[] b, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] * b[i];
    }
  }

  static void addProduct(int count, float[] a, float[] b, float[] sum) {
    for (int i = 0; i < count; i++) {
      sum[i] += a[i] * b[i];
    }
  }

  /** Sets {@code out} to {@code a × factor + offset}. */
  static void scale(int count, float[] a, float factor, float offset, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] * factor + offset;
    }
  }

  /** Moves each value towards its target by its share, from 0 to 1. */
  static void blend(int count, float[] values, float[] target, float[] share) {
    for (int i = 0; i < count; i++) {
      values[i] += (target[i] - values[i]) * share[i];
    }
  }

  /** Clamps to 0..1 without a branch, which matters before the loop is vectorized. */
  static void saturate(int count, float[] a, float[] out) {
    for (int i = 0; i < count; i++) {
      float positive = 0.5f * (a[i] + Math.abs(a[i]));
      float below = 1 - positive;
      out[i] = 1 - 0.5f * (below + Math.abs(below));
    }
  }

  static void inverseRoot(int count, float[] values) {
    for (int i = 0; i < count; i++) {
      values[i] = 1 / (float) Math.sqrt(Math.abs(values[i]) + 1e-12f);
    }
  }
}
