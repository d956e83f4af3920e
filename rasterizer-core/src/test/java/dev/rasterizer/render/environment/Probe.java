package dev.rasterizer.render.environment;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.HdrImage;
import dev.rasterizer.model.scene.EnvironmentSpec;
import java.util.function.ToDoubleFunction;

/** Asks an environment about one fragment at a time; the answers are the red channel. */
final class Probe {
  private final EnvironmentSampler sampler;
  private final float[][] out = new float[3][1];

  Probe(HdrImage map, double intensity, double rotation) {
    EnvironmentSpec spec = new EnvironmentSpec(map, intensity, rotation, false);
    sampler = EnvironmentLight.of(spec, Workers.SERIAL).newSampler();
  }

  double background(Vec3 direction) {
    sampler.background(1, lanes(direction), out);
    return out[0][0];
  }

  double irradiance(Vec3 normal) {
    sampler.irradiance(1, lanes(normal), out);
    return out[0][0];
  }

  double reflect(Vec3 normal, Vec3 toEye, double roughness, double metallic, double grey) {
    float[][] baseColor = lanes(new Vec3(grey, grey, grey));
    sampler.reflect(
        1, lanes(normal), lanes(toEye), lane(roughness), lane(metallic), baseColor, out);
    return out[0][0];
  }

  /** Returns the direction at a place in an equirectangular picture with -Z in its middle. */
  static Vec3 direction(double u, double v) {
    double longitude = 2 * Math.PI * (u - 0.5);
    double ring = Math.sin(Math.PI * v);
    return new Vec3(ring * Math.sin(longitude), Math.cos(Math.PI * v), -ring * Math.cos(longitude));
  }

  /** Returns one of {@code count} directions spread evenly over the sphere. */
  static Vec3 spread(int index, int count) {
    return direction(index * 0.618034 % 1, Math.acos(1 - (2 * index + 1.0) / count) / Math.PI);
  }

  static HdrImage paint(int width, int height, ToDoubleFunction<Vec3> radiance) {
    float[] rgb = new float[3 * width * height];
    for (int i = 0; i < width * height; i++) {
      int row = i / width;
      Vec3 direction = direction((i % width + 0.5) / width, (row + 0.5) / height);
      rgb[3 * i] = (float) radiance.applyAsDouble(direction);
    }
    return new HdrImage(width, height, rgb);
  }

  static float[][] lanes(Vec3 vector) {
    return new float[][] {lane(vector.x()), lane(vector.y()), lane(vector.z())};
  }

  static float[] lane(double value) {
    return new float[] {(float) value};
  }
}
