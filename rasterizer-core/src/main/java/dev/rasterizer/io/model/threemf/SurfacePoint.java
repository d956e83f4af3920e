package dev.rasterizer.io.model.threemf;

import dev.rasterizer.math.Color;

/** The look of a surface at one point, in linear light. It is reused from point to point. */
final class SurfacePoint {
  double red;
  double green;
  double blue;
  double alpha;
  double metallic;
  double roughness;

  void set(double newRed, double newGreen, double newBlue, double newAlpha) {
    red = newRed;
    green = newGreen;
    blue = newBlue;
    alpha = newAlpha;
  }

  Color color() {
    return new Color(red, green, blue, Math.min(1, alpha));
  }

  int colorTexel() {
    return ThreeMfValues.level(alpha) << 24 | ThreeMfValues.rgb(red, green, blue);
  }

  int metallicRoughnessTexel() {
    return 0xffff0000 | ThreeMfValues.level(roughness) << 8 | ThreeMfValues.level(metallic);
  }
}
