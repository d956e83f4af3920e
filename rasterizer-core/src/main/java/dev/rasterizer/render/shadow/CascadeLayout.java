package dev.rasterizer.render.shadow;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.render.geometry.InstanceBvh;

/**
 * Cascaded shadow maps for a directional light. There is one cascade for each power-of-two texel
 * size, all centred on the frame's origin. A fragment reads the coarsest whose texels are small
 * enough for its pixel, so shadows are equally crisp near and far, at any scale.
 */
final class CascadeLayout implements ShadowLayout {
  /** Layer n has texels of 2 to the power of {@code n - LAYER_BIAS}. */
  private static final int LAYER_BIAS = 100;

  /**
   * The farthest from the origin, in texels, that a position still fits an int. It allows for a
   * cascade twice as fine as was asked for.
   */
  private static final int MOST_TEXELS = Integer.MAX_VALUE / ShadowLookups.SUBTEXELS / 2;

  private final Mat4 lightFromWorld;
  private final Mat4 lightFromOrigin;
  private final float texelsPerPixel;
  private final float[] low;
  private final float[] high;
  private final float perDepth;
  private final float reachTexels;

  CascadeLayout(Vec3 direction, InstanceBvh casters, Viewer viewer) {
    this.lightFromWorld = ShadowLayout.lightFromWorld(viewer.origin(), direction);
    this.lightFromOrigin = ShadowLayout.lightFromWorld(Vec3.ZERO, direction);
    this.texelsPerPixel = (float) affordableTexelsPerPixel(viewer);
    Bounds box = casters.bounds(lightFromWorld);
    double margin = box.radius() / 64 + Float.MIN_NORMAL;
    this.low = new float[] {(float) (box.min().x() - margin), (float) (box.min().y() - margin)};
    this.high =
        new float[] {
          (float) (box.max().x() + margin),
          (float) (box.max().y() + margin),
          (float) (box.max().z() + margin)
        };
    this.perDepth = (float) (0.5 / (Math.abs(high[2] - box.min().z()) + margin));
    this.reachTexels = (float) (4 * viewer.reachPixels() * texelsPerPixel);
  }

  /** Limits the resolution, which for a very long lens would overflow the fixed-point positions. */
  private static double affordableTexelsPerPixel(Viewer viewer) {
    return Double.isFinite(viewer.reachPixels())
        ? Math.min(viewer.texelsPerPixel(), MOST_TEXELS / viewer.reachPixels())
        : viewer.texelsPerPixel();
  }

  @Override
  public void locate(int count, Receivers receivers, ShadowLookups out) {
    out.transform(
        count, receivers, new ShadowLookups.TexelSize(0, 1 / texelsPerPixel, 0), lightFromOrigin);
    float[] xs = out.inLight[0];
    float[] ys = out.inLight[1];
    float[] depths = out.inLight[2];
    float pixelsPerTexel = 1 / texelsPerPixel;
    for (int i = 0; i < count; i++) {
      float x = xs[i];
      float y = ys[i];
      if (x < low[0] || x > high[0] || y < low[1] || y > high[1]) {
        out.layer[i] = ShadowLookups.NO_LAYER;
        continue;
      }
      int exponent =
          Math.max(
              -LAYER_BIAS,
              Math.min(
                  LAYER_BIAS, ShadowLookups.exponent(receivers.footprint[i] * pixelsPerTexel)));
      float subtexelsPerUnit = ShadowLookups.powerOfTwo(ShadowLookups.FRACTION_BITS - exponent);
      out.layer[i] = exponent + LAYER_BIAS;
      out.x[i] = (int) (x * subtexelsPerUnit);
      out.y[i] = (int) (y * subtexelsPerUnit);
      out.nearness[i] = (farPlane(exponent) - depths[i]) * perDepth;
    }
  }

  /**
   * A fine cascade ends just behind the fragments that can read it, which keeps its depths precise.
   */
  private float farPlane(int exponent) {
    float reach = reachTexels * ShadowLookups.powerOfTwo(exponent);
    return reach < high[2] ? reach : high[2];
  }

  @Override
  public Mat4 clipFromWorld(int layer) {
    int exponent = layer - LAYER_BIAS;
    double texelsPerUnit = ShadowLookups.powerOfTwo(-exponent);
    return Mat4.scaling(new Vec3(texelsPerUnit, texelsPerUnit, -perDepth))
        .times(Mat4.translation(new Vec3(0, 0, -farPlane(exponent))))
        .times(lightFromWorld);
  }

  @Override
  public double[] terms() {
    return ShadowLayout.termsOf(lightFromWorld, perDepth, reachTexels, high[2]);
  }
}
