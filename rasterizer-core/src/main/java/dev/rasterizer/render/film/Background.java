package dev.rasterizer.render.film;

import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.Srgb;

/** The plain colour behind everything, premultiplied, and the encoding of pixels laid over it. */
final class Background {
  final float red;
  final float green;
  final float blue;
  final float alpha;

  /** The pixel where nothing is. */
  final int argb;

  Background(Color color) {
    alpha = (float) color.alpha();
    red = (float) Math.min(1, color.red()) * alpha;
    green = (float) Math.min(1, color.green()) * alpha;
    blue = (float) Math.min(1, color.blue()) * alpha;
    argb = encode(red, green, blue, alpha);
  }

  /** Returns the pixel for premultiplied light that leaves a share of the background showing. */
  int under(float frontRed, float frontGreen, float frontBlue, float showing) {
    return encode(
        frontRed + red * showing,
        frontGreen + green * showing,
        frontBlue + blue * showing,
        1 - showing + alpha * showing);
  }

  /** Returns sRGB with straight alpha for premultiplied linear light. */
  static int encode(float red, float green, float blue, float alpha) {
    int opacity = (int) (alpha * 255 + 0.5f);
    if (opacity <= 0) {
      return 0;
    }
    return (Math.min(255, opacity) << 24)
        | (Srgb.encode(red / alpha) << 16)
        | (Srgb.encode(green / alpha) << 8)
        | Srgb.encode(blue / alpha);
  }
}
