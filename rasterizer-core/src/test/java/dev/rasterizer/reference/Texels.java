package dev.rasterizer.reference;

import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Reads sRGB textures at full size. */
final class Texels {
  private static final double[] LINEAR =
      IntStream.range(0, 256)
          .mapToDouble(level -> Color.srgb(level / 255.0, 0, 0, 1).red())
          .toArray();

  private Texels() {}

  /** Returns linear red, green, blue and alpha. */
  static double[] sample(TextureSpec texture, double u, double v) {
    TextureSpec.UvTransform t = texture.transform();
    double x = (t.uu() * u + t.uv() * v + t.u0()) * texture.image().width();
    double y = (t.vu() * u + t.vv() * v + t.v0()) * texture.image().height();
    return switch (texture.filter()) {
      case NEAREST -> texel(texture, (long) Math.floor(x), (long) Math.floor(y));
      case BILINEAR -> bilinear(texture, x - 0.5, y - 0.5);
      case TRILINEAR, ANISOTROPIC ->
          throw new UnsupportedOperationException("a ray has no footprint");
    };
  }

  private static double[] bilinear(TextureSpec texture, double x, double y) {
    long left = (long) Math.floor(x);
    long top = (long) Math.floor(y);
    double[] sum = new double[4];
    for (long row = top; row <= top + 1; row++) {
      for (long column = left; column <= left + 1; column++) {
        double weight = (1 - Math.abs(x - (double) column)) * (1 - Math.abs(y - (double) row));
        double[] texel = texel(texture, column, row);
        Arrays.setAll(sum, i -> sum[i] + weight * texel[i]);
      }
    }
    return sum;
  }

  private static double[] texel(TextureSpec texture, long column, long row) {
    Image image = texture.image();
    int argb =
        image.pixel(
            wrap(texture.wrapU(), column, image.width()),
            wrap(texture.wrapV(), row, image.height()));
    return new double[] {
      LINEAR[(argb >> 16) & 255],
      LINEAR[(argb >> 8) & 255],
      LINEAR[argb & 255],
      (argb >>> 24) / 255.0
    };
  }

  private static int wrap(Wrap wrap, long index, int size) {
    return switch (wrap) {
      case REPEAT -> Math.floorMod(index, size);
      case CLAMP -> (int) Math.max(0, Math.min(size - 1, index));
      case MIRROR -> Math.min(Math.floorMod(index, 2 * size), Math.floorMod(-1 - index, 2 * size));
    };
  }
}
