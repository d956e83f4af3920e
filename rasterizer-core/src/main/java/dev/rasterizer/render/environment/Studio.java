package dev.rasterizer.render.environment;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.lanes.Lanes;

/**
 * A photographer's studio for a camera that looks down -Z: soft boxes over a pale floor. It is
 * grey, so that colours stay true, and it is a formula, so that there is nothing to prepare and
 * mirrors show it sharp at any size. The boxes' places and all the brightnesses were chosen for
 * their look.
 */
final class Studio implements Sky {
  private static final SoftBox[] BOXES = {
    SoftBox.towards(new Vec3(-0.55, 0.66, 0.5), 0.34f, 0.26f, 3f), // key
    SoftBox.towards(new Vec3(0.78, 0.26, 0.62), 0.22f, 0.4f, 1.6f), // fill
    SoftBox.towards(new Vec3(0.25, 0.66, -0.7), 0.5f, 0.16f, 1.6f), // back light
    SoftBox.towards(new Vec3(-0.85, 0.2, -0.5), 0.1f, 0.42f, 3f), // rim strip
  };

  private static final float FLOOR = 0.21f;

  /**
   * The walls are darkest at the horizon. Without that dark band, polished metal looks like grey
   * plastic.
   */
  private static final float HORIZON = 0.06f;

  private static final float ZENITH = 0.25f;

  /** Half the width of a sharp edge, in radians. It keeps small mirrors free of jaggies. */
  private static final float SOFTNESS = 0.03f;

  private static final SphericalHarmonics DIFFUSE = harmonics();

  private final float[] blur = BatchMath.scalars();
  private final float[] sharpness = BatchMath.scalars();
  private final float[] haze = BatchMath.scalars();
  private final float[] stretch = BatchMath.scalars();
  private final float[] across = BatchMath.scalars();
  private final float[] upward = BatchMath.scalars();
  private final float[] scratch = BatchMath.scalars();

  @Override
  public void irradiance(int count, float[][] normal, float[][] rgbOut) {
    DIFFUSE.evaluate(count, normal, scratch, rgbOut[0]);
    copyGrey(count, rgbOut);
  }

  @Override
  public void blurred(int count, float[][] direction, float[] roughness, float[][] rgbOut) {
    float[] grey = rgbOut[0];
    shapeLobes(count, roughness);
    room(count, direction[1], grey);
    for (SoftBox box : BOXES) {
      addBox(count, direction, box, grey);
    }
    DIFFUSE.evaluate(count, direction, scratch, across);
    BatchMath.blend(count, grey, across, haze);
    copyGrey(count, rgbOut);
  }

  private static SphericalHarmonics harmonics() {
    // The room is FLOOR, plus a step at the horizon, plus a ramp above it.
    double step = HORIZON - FLOOR;
    double ramp = ZENITH - HORIZON;
    SphericalHarmonics sum =
        SphericalHarmonics.ZERO.plus(
            Vec3.UP, FLOOR + step / 2 + ramp / 4, step / 2 + ramp / 3, ramp * 5 / 64);
    for (SoftBox box : BOXES) {
      // The clamped cosine is 1/4 + P1/2 + 5/16 P2 + ..., and a box's extent damps each term.
      double power = box.power();
      double cosine = box.meanCosine();
      sum =
          sum.plus(box.centre(), power / 4, power * cosine / 2, power * (3 * cosine - 2) * 5 / 16);
    }
    return sum;
  }

  private void room(int count, float[] height, float[] out) {
    Lanes.multiply(count, height, sharpness, out);
    smoothStep(count, out);
    for (int i = 0; i < count; i++) {
      out[i] = FLOOR + out[i] * (HORIZON - FLOOR + (ZENITH - HORIZON) * height[i]);
    }
  }

  /**
   * Splits each GGX lobe into a compact core of radius {@code blur} and a share {@code haze} of the
   * cosine lobe, which stands for the long tail and is all there is at roughness 1. The constants
   * are an empirical fit to the lobe's integral, whose procedure was not recorded; {@code
   * EnvironmentLightTest} holds the mean error below 10% for roughness from 0.2.
   */
  private void shapeLobes(int count, float[] roughness) {
    for (int i = 0; i < count; i++) {
      float alpha = roughness[i] * roughness[i];
      blur[i] = SOFTNESS + 2.2f * alpha / (1 + 2.6f * alpha);
    }
    for (int i = 0; i < count; i++) {
      float alpha = roughness[i] * roughness[i];
      haze[i] = alpha * (2 - alpha);
      sharpness[i] = 0.5f / blur[i];
    }
  }

  private void addBox(int count, float[][] direction, SoftBox box, float[] sum) {
    Lanes.dot(count, direction, box.centre().times(0.5), 0.5f, stretch);
    for (int i = 0; i < count; i++) {
      stretch[i] = 1 / (float) Math.sqrt(Math.abs(stretch[i]) + 1e-12f);
    }
    Lanes.dot(count, direction, box.right(), 0, across);
    Lanes.dot(count, direction, box.up(), 0, upward);
    band(count, across, box.halfWidth(), box.radiance());
    band(count, upward, box.halfHeight(), 1);
    Lanes.multiplyAndAdd(count, across, upward, sum, sum);
  }

  /**
   * Replaces each position by the brightness of a blurred band there. Blurring keeps the band's
   * integral.
   */
  private void band(int count, float[] position, float halfWidth, float level) {
    for (int i = 0; i < count; i++) {
      scratch[i] = (float) Math.sqrt(halfWidth * halfWidth + blur[i] * blur[i]);
    }
    for (int i = 0; i < count; i++) {
      position[i] = (scratch[i] - Math.abs(position[i]) * stretch[i]) * sharpness[i];
    }
    smoothStep(count, position);
    for (int i = 0; i < count; i++) {
      position[i] = position[i] * (level * halfWidth) / scratch[i];
    }
  }

  /** Rises from 0 at -1/2 to 1 at 1/2. */
  private static void smoothStep(int count, float[] values) {
    for (int i = 0; i < count; i++) {
      float clamped = Math.abs(values[i] + 0.5f) - Math.abs(values[i] - 0.5f);
      values[i] = 0.5f + clamped * (0.75f - 0.25f * clamped * clamped);
    }
  }

  private static void copyGrey(int count, float[][] rgb) {
    System.arraycopy(rgb[0], 0, rgb[1], 0, count);
    System.arraycopy(rgb[0], 0, rgb[2], 0, count);
  }
}
