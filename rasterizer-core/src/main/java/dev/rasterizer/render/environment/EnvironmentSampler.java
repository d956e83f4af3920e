package dev.rasterizer.render.environment;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.lanes.Lanes;

/**
 * One thread's view of an environment, for batches of up to {@link Lanes#CAPACITY} fragments.
 * Vectors are unit vectors in world space, as arrays of x, y and z. Results overwrite arrays of
 * red, green and blue, and a fragment's result does not depend on the others in its batch.
 */
public final class EnvironmentSampler {
  private final Sky sky;
  private final float intensity;
  private final Vec3 skyX;
  private final Vec3 skyZ;
  private final EnvironmentBrdf brdf = new EnvironmentBrdf();
  private final float[][] turned = BatchMath.triples();
  private final float[][] lobe = BatchMath.triples();
  private final float[][] scattered = BatchMath.triples();
  private final float[] cosine = BatchMath.scalars();
  private final float[] clampedRoughness = BatchMath.scalars();
  private final float[] alpha = BatchMath.scalars();
  private final float[] scratch = BatchMath.scalars();
  private final float[] mirror = BatchMath.scalars();

  EnvironmentSampler(Sky sky, double intensity, double rotationDegrees) {
    this.sky = sky;
    this.intensity = (float) intensity;
    double radians = StrictMath.toRadians(rotationDegrees);
    skyX = new Vec3(StrictMath.cos(radians), 0, -StrictMath.sin(radians));
    skyZ = skyX.cross(Vec3.UP);
  }

  /** Gives the irradiance over π, which is what a white matte surface reflects. */
  public void irradiance(int count, float[][] normal, float[][] rgbOut) {
    sky.irradiance(count, turn(count, normal), rgbOut);
    brighten(count, rgbOut);
  }

  /** Gives the diffuse and specular light that metallic-roughness surfaces send to the eye. */
  public void reflect(
      int count,
      float[][] normal,
      float[][] toEye,
      float[] roughness,
      float[] metallic,
      float[][] baseColor,
      float[][] rgbOut) {
    BatchMath.saturate(count, roughness, clampedRoughness);
    Lanes.multiply(count, clampedRoughness, clampedRoughness, alpha);
    Lanes.dot(count, normal, toEye, cosine);
    aimLobes(count, normal, toEye);
    sky.blurred(count, turn(count, lobe), clampedRoughness, rgbOut);
    sky.irradiance(count, turn(count, normal), scattered);
    BatchMath.saturate(count, cosine, cosine);
    brdf.prepare(count, cosine, alpha);
    for (int channel = 0; channel < 3; channel++) {
      brdf.apply(count, baseColor[channel], metallic, scattered[channel], rgbOut[channel]);
    }
    brighten(count, rgbOut);
  }

  /** Gives what is seen in each direction. */
  public void background(int count, float[][] direction, float[][] rgbOut) {
    sky.blurred(count, turn(count, direction), mirror, rgbOut);
    brighten(count, rgbOut);
  }

  /**
   * Approximates each lobe's dominant direction, by blending from the mirror direction to the
   * normal as alpha grows.
   */
  private void aimLobes(int count, float[][] normal, float[][] toEye) {
    for (int axis = 0; axis < 3; axis++) {
      reflectAbout(count, normal[axis], toEye[axis], lobe[axis]);
      BatchMath.blend(count, lobe[axis], normal[axis], alpha);
    }
    Lanes.normalize(count, lobe, scratch);
  }

  private void reflectAbout(int count, float[] normal, float[] toEye, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = 2 * cosine[i] * normal[i] - toEye[i];
    }
  }

  private float[][] turn(int count, float[][] world) {
    Lanes.dot(count, world, skyX, 0, turned[0]);
    System.arraycopy(world[1], 0, turned[1], 0, count);
    Lanes.dot(count, world, skyZ, 0, turned[2]);
    return turned;
  }

  private void brighten(int count, float[][] rgb) {
    for (int channel = 0; channel < 3 && intensity != 1; channel++) {
      Lanes.scaleAndAdd(count, rgb[channel], intensity, 0, rgb[channel]);
    }
  }
}
