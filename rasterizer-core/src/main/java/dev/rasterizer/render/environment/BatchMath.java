package dev.rasterizer.render.environment;

import dev.rasterizer.render.lanes.Lanes;

/** Arrays for a batch, and the loops over them that only this package needs. */
final class BatchMath {
  private BatchMath() {}

  static float[] scalars() {
    return new float[Lanes.CAPACITY];
  }

  static float[][] triples() {
    return new float[][] {scalars(), scalars(), scalars()};
  }

  /** Moves each value towards its target by its share, from 0 to 1. */
  static void blend(int count, float[] values, float[] target, float[] share) {
    for (int i = 0; i < count; i++) {
      values[i] += (target[i] - values[i]) * share[i];
    }
  }

  /** Clamps to 0..1. */
  static void saturate(int count, float[] values, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = 1 - Lanes.positive(1 - Lanes.positive(values[i]));
    }
  }
}
