package dev.rasterizer.render.shadow;

/** The fragments whose shadows are wanted, as arrays owned by the caller. */
public final class Receivers {
  /** Positions relative to the frame's origin. */
  final float[][] position;

  /** Unit normals, before any normal map. */
  final float[][] normal;

  /** The world size of each fragment's pixel. */
  final float[] footprint;

  /** The distance to the light, unless it is directional. */
  final float[] distance;

  public Receivers(float[][] position, float[][] normal, float[] footprint, float[] distance) {
    this.position = position;
    this.normal = normal;
    this.footprint = footprint;
    this.distance = distance;
  }
}
