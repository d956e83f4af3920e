package dev.rasterizer.io.model.gltf;

import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.Srgb;
import dev.rasterizer.model.scene.TextureSpec;
import org.jspecify.annotations.Nullable;

/** Arithmetic on 0xAARRGGBB texels. */
final class Texels {
  static final int WHITE = 0xffffffff;

  private Texels() {}

  /** Returns the linear red, green and blue of an sRGB texel, times a factor. */
  static Vec3 color(int texel, Color factor) {
    return new Vec3(
        Srgb.decode(texel >> 16 & 0xff) * factor.red(),
        Srgb.decode(texel >> 8 & 0xff) * factor.green(),
        Srgb.decode(texel & 0xff) * factor.blue());
  }

  static double alpha(int texel) {
    return (texel >>> 24) / 255.0;
  }

  static int srgb(Vec3 color, double alpha) {
    return level(alpha) << 24
        | Srgb.encode((float) color.x()) << 16
        | Srgb.encode((float) color.y()) << 8
        | Srgb.encode((float) color.z());
  }

  static int level(double share) {
    return (int) (Factors.clamped(share) * 255 + 0.5);
  }

  /** Returns the mean of the stored values; no texture counts as white. */
  static int mean(@Nullable TextureSpec texture) {
    if (texture == null) {
      return WHITE;
    }
    int[] texels = texture.image().argb();
    // An odd step keeps the samples from falling in a few columns.
    int step = (texels.length >> 14) | 1;
    int mean = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int sum = 0;
      int count = 0;
      for (int i = 0; i < texels.length; i += step, count++) {
        sum += texels[i] >> shift & 0xff;
      }
      mean |= ((sum + count / 2) / count) << shift;
    }
    return mean;
  }

  /** Returns one texel of an image that is stretched, bilinearly, to the given size. */
  static int stretched(Image image, int x, int y, int width, int height) {
    if (image.width() == width && image.height() == height) {
      return image.pixel(x, y);
    }
    double u = Math.max(0, (x + 0.5) * image.width() / width - 0.5);
    double v = Math.max(0, (y + 0.5) * image.height() / height - 0.5);
    int left = (int) u;
    int top = (int) v;
    int right = Math.min(left + 1, image.width() - 1);
    int bottom = Math.min(top + 1, image.height() - 1);
    return mix(
        mix(image.pixel(left, top), image.pixel(right, top), u - left),
        mix(image.pixel(left, bottom), image.pixel(right, bottom), u - left),
        v - top);
  }

  private static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int start = from >> shift & 0xff;
      mixed |= (int) (start + share * ((to >> shift & 0xff) - start) + 0.5) << shift;
    }
    return mixed;
  }
}
