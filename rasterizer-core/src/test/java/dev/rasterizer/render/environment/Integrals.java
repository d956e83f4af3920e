package dev.rasterizer.render.environment;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.HdrImage;
import java.util.function.ToDoubleFunction;

/** Lighting integrals by brute force: a sum over every texel of a picture's red channel. */
final class Integrals {
  private final Vec3[] directions;
  private final double[] solidAngles;
  private final float[] rgb;

  Integrals(HdrImage map) {
    int width = map.width();
    int height = map.height();
    rgb = map.rgb();
    directions = new Vec3[width * height];
    solidAngles = new double[width * height];
    for (int i = 0; i < directions.length; i++) {
      int row = i / width;
      double v = (row + 0.5) / height;
      directions[i] = Probe.direction((i % width + 0.5) / width, v);
      solidAngles[i] = Math.sin(Math.PI * v) * 2 * Math.PI * Math.PI / (width * height);
    }
  }

  double irradiance(Vec3 normal) {
    return sum(toLight -> Math.max(0, normal.dot(toLight)) / Math.PI);
  }

  /** Returns what a white metal seen head on reflects, as a share of what it would of white. */
  double lobeMean(Vec3 axis, double roughness) {
    double light = 0;
    double total = 0;
    for (int i = 0; i < directions.length; i++) {
      double cosine = axis.dot(directions[i]);
      if (cosine > 0) {
        double weight = ggx(Math.sqrt((1 + cosine) / 2), roughness) * cosine * solidAngles[i];
        light += weight * rgb[3 * i];
        total += weight;
      }
    }
    return light / total;
  }

  /** Returns one bounce of glTF's specular BRDF. */
  double specular(Vec3 normal, Vec3 toEye, double roughness, double f0) {
    double a2 = Math.pow(roughness, 4);
    double nv = normal.dot(toEye);
    return sum(
        toLight -> {
          double nl = normal.dot(toLight);
          if (nl <= 0) {
            return 0;
          }
          Vec3 half = toLight.plus(toEye).unit();
          double masking =
              nl * Math.sqrt(nv * nv * (1 - a2) + a2) + nv * Math.sqrt(nl * nl * (1 - a2) + a2);
          double fresnel = f0 + (1 - f0) * Math.pow(1 - half.dot(toEye), 5);
          return ggx(normal.dot(half), roughness) * 0.5 / masking * fresnel * nl;
        });
  }

  private static double ggx(double cosine, double roughness) {
    double a2 = roughness * roughness * roughness * roughness;
    double spread = cosine * cosine * (a2 - 1) + 1;
    return a2 / (Math.PI * spread * spread);
  }

  private double sum(ToDoubleFunction<Vec3> weight) {
    double sum = 0;
    for (int i = 0; i < directions.length; i++) {
      sum += weight.applyAsDouble(directions[i]) * solidAngles[i] * rgb[3 * i];
    }
    return sum;
  }
}
