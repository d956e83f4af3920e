package dev.rasterizer.render.geometry;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;

/**
 * An endless plane is one triangle, extrapolated. The error of that grows with the square of the
 * distance over the triangle's size, so the triangle is made larger than any likely distance.
 */
final class EndlessPlanes {
  /** A power of two, so that multiplying by it is exact. */
  private static final float GROWTH = 0x1p24f;

  private EndlessPlanes() {}

  /** Returns the same plane, with the same values at each point, as a far larger triangle. */
  static Mesh enlarged(Mesh plane) {
    Mesh large = new Mesh(plane.topology(), spread(plane.positions(), 3), plane.indices());
    for (Attribute attribute : Attribute.values()) {
      large = large.with(attribute, spread(plane.values(attribute), attribute.width()));
    }
    return large;
  }

  /** Moves each vertex's values away from those of the first. */
  private static float[] spread(float[] values, int width) {
    float[] spread = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      spread[i] = values[i % width] + GROWTH * (values[i] - values[i % width]);
    }
    return spread;
  }
}
