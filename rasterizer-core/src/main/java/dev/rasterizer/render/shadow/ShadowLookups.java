package dev.rasterizer.render.shadow;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.render.lanes.Lanes;

/** Where in a shadow map each fragment of a batch falls. */
final class ShadowLookups {
  /** Map positions are fixed-point, in 1/256 texel. */
  static final int FRACTION_BITS = 8;

  static final int SUBTEXELS = 1 << FRACTION_BITS;

  /** The layer of a fragment that nothing can shadow. */
  static final int NO_LAYER = -1;

  /**
   * The normal-offset bias: how many texels a fragment is moved along its normal. With the casters'
   * slope bias it covers the filter's reach on a plane, and it is what keeps convex surfaces free
   * of acne.
   */
  private static final float LIFT_TEXELS = 0.7f;

  /** A further offset, in pixels, that covers the rounding of float positions. */
  private static final float LIFT_PIXELS = 0.02f;

  /** The lifted position in the light's own axes. */
  final float[][] inLight;

  final int[] x;
  final int[] y;
  final int[] layer;
  final float[] nearness;
  private final float[] lift;
  private final float[][] lifted;

  ShadowLookups(int capacity) {
    inLight = new float[3][capacity];
    x = new int[capacity];
    y = new int[capacity];
    layer = new int[capacity];
    nearness = new float[capacity];
    lift = new float[capacity];
    lifted = new float[3][capacity];
  }

  /** A texel's size: {@code fixed + perFootprint × footprint + perDistance × distance}. */
  record TexelSize(float fixed, float perFootprint, float perDistance) {}

  /** Lifts the receivers off their surfaces, and takes them to the light's axes. */
  void transform(int count, Receivers receivers, TexelSize texel, Mat4 lightFromOrigin) {
    float fixed = LIFT_TEXELS * texel.fixed();
    float perFootprint = LIFT_TEXELS * texel.perFootprint() + LIFT_PIXELS;
    float perDistance = LIFT_TEXELS * texel.perDistance();
    Lanes.scaleAndAdd(count, receivers.footprint, perFootprint, fixed, lift);
    if (perDistance > 0) {
      Lanes.addScaled(count, receivers.distance, perDistance, lift);
    }
    for (int axis = 0; axis < 3; axis++) {
      Lanes.multiplyAndAdd(
          count, receivers.normal[axis], lift, receivers.position[axis], lifted[axis]);
    }
    for (int row = 0; row < 3; row++) {
      Lanes.transformRow(count, lifted, lightFromOrigin, row, inLight[row]);
    }
  }

  /** Returns the exponent of the greatest power of two that is at most a positive value. */
  static int exponent(float value) {
    return ((Float.floatToRawIntBits(value) >> 23) & 0xff) - 127;
  }

  static float powerOfTwo(int exponent) {
    return Float.intBitsToFloat((exponent + 127) << 23);
  }
}
