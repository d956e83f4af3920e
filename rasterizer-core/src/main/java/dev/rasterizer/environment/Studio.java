package dev.rasterizer.environment;

import dev.rasterizer.math.Vec3;
import java.util.Arrays;

/**
 * A photographer's studio for a camera that looks down -Z: soft boxes over a darker floor. It is
 * grey, so that colours stay true, and it is a formula, so that there is nothing to prepare and
 * mirrors show it sharp at any size.
 */
final class Studio implements Sky {
  private static final SoftBox[] BOXES = {
    SoftBox.towards(new Vec3(-0.55, 0.66, 0.5), 0.36f, 0.28f, 2.6f), // key
    SoftBox.towards(new Vec3(0.85, 0.22, 0.5), 0.2f, 0.42f, 1.7f), // fill
    SoftBox.towards(new Vec3(0.25, 0.72, -0.65), 0.5f, 0.2f, 2f), // back light
    SoftBox.towards(new Vec3(-0.85, 0.15, -0.5), 0.11f, 0.42f, 2f), // rim strip
  };

  /** The walls' radiance at the horizon. */
  private static final float WALLS = 0.26f;

  /** Half the step in radiance from the floor to the walls. */
  private static final float HORIZON = 0.06f;

  /** Half the width of a sharp edge, in radians. It keeps small mirrors free of jaggies. */
  private static final float SOFTNESS = 0.03f;

  private static final Vec3[] AXES = {new Vec3(1, 0, 0), Vec3.UP, new Vec3(0, 0, 1)};

  /** Irradiance over π is {@code mean + n · (linear + quadratic n)}: harmonics up to order two. */
  private static final Vec3[] QUADRATIC = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};

  private static final float[] LINEAR = {0, HORIZON, 0};
  private static final float MEAN;

  static {
    double mean = WALLS;
    for (SoftBox box : BOXES) {
      // The clamped cosine is 1/4 + P1/2 + 5/16 P2 + ..., and a box's extent damps each term.
      double first = box.power() * box.meanCosine() / 2;
      double second = box.power() * (3 * box.meanCosine() - 2) * 5 / 16;
      mean += box.power() / 4 - second / 2;
      for (int axis = 0; axis < 3; axis++) {
        double along = box.centre().dot(AXES[axis]);
        LINEAR[axis] += (float) (first * along);
        QUADRATIC[axis] = QUADRATIC[axis].plus(box.centre().times(1.5 * second * along));
      }
    }
    MEAN = (float) mean;
  }

  private final float[] blur = Lanes.scalars();
  private final float[] sharpness = Lanes.scalars();
  private final float[] haze = Lanes.scalars();
  private final float[] stretch = Lanes.scalars();
  private final float[] across = Lanes.scalars();
  private final float[] upward = Lanes.scalars();
  private final float[] scratch = Lanes.scalars();

  @Override
  public void irradiance(int count, float[][] normal, float[][] rgbOut) {
    diffuse(count, normal, rgbOut[0]);
    copyGrey(count, rgbOut);
  }

  @Override
  public void blurred(int count, float[][] direction, float[] roughness, float[][] rgbOut) {
    float[] grey = rgbOut[0];
    shapeLobes(count, roughness);
    Lanes.multiply(count, direction[1], sharpness, grey);
    smoothStep(count, grey);
    Lanes.scale(count, grey, 2 * HORIZON, WALLS - HORIZON, grey);
    for (SoftBox box : BOXES) {
      addBox(count, direction, box, grey);
    }
    diffuse(count, direction, across);
    Lanes.blend(count, grey, across, haze);
    copyGrey(count, rgbOut);
  }

  private void diffuse(int count, float[][] normal, float[] out) {
    Arrays.fill(out, 0, count, MEAN);
    for (int axis = 0; axis < 3; axis++) {
      Lanes.project(count, normal, QUADRATIC[axis], LINEAR[axis], scratch);
      Lanes.addProduct(count, scratch, normal[axis], out);
    }
  }

  /**
   * Splits each GGX lobe into a compact core of radius {@code blur} and a share {@code haze} of the
   * cosine lobe, which stands for the long tail and is all there is at roughness 1. The constants
   * are fitted to the integral.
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
    Lanes.project(count, direction, box.centre().times(0.5), 0.5f, stretch);
    Lanes.inverseRoot(count, stretch);
    Lanes.project(count, direction, box.right(), 0, across);
    Lanes.project(count, direction, box.up(), 0, upward);
    band(count, across, box.halfWidth(), box.radiance());
    band(count, upward, box.halfHeight(), 1);
    Lanes.addProduct(count, across, upward, sum);
  }

  /** Replaces each position by the level there of a blurred band, whose integral stays the same. */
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
