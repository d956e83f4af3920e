package dev.rasterizer.io.model.assembly;

import dev.rasterizer.model.image.Image;
import java.util.Arrays;

/**
 * Rearranges one picture for each quantity into the packed pictures that shading reads. A channel
 * is r, g, b, m (the matte, or alpha) or l (luminance).
 */
public final class TextureChannels {
  public static final int ALPHA_SHIFT = 24;
  public static final int GREEN_SHIFT = 8;
  public static final int BLUE_SHIFT = 0;
  public static final Image WHITE = new Image(1, 1, new int[] {-1});

  /** Files give no unit for bumps; from black to white is taken as this share of the picture. */
  private static final double BUMP_HEIGHT = 0.01;

  private TextureChannels() {}

  /** Returns a picture with each colour level changed to {@code base + gain × level}. */
  public static Image levelled(Image image, double base, double gain) {
    if (base == 0 && gain == 1) {
      return image;
    }
    int[] levels = new int[256];
    Arrays.setAll(levels, level -> level(base + gain * level / 255));
    int[] argb = image.argb().clone();
    for (int i = 0; i < argb.length; i++) {
      int old = argb[i];
      argb[i] =
          (old & 0xff000000)
              | levels[(old >> 16) & 0xff] << 16
              | levels[(old >> 8) & 0xff] << 8
              | levels[old & 0xff];
    }
    return new Image(image.width(), image.height(), argb);
  }

  /** Returns {@code target} with one channel taken from {@code source}, at the larger's size. */
  public static Image withChannel(Image target, int shift, Image source, char channel) {
    Image larger = source.argb().length > target.argb().length ? source : target;
    int width = larger.width();
    int height = larger.height();
    int[] argb = new int[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int kept = nearest(target, x, y, larger) & ~(0xff << shift);
        argb[y * width + x] = kept | scalar(nearest(source, x, y, larger), channel) << shift;
      }
    }
    return new Image(width, height, argb);
  }

  /** Exporters put both heights and normals under "bump". Normals are mostly light blue. */
  public static boolean holdsNormals(Image image) {
    int[] argb = image.argb();
    int step = (argb.length / 4096) | 1;
    int votes = 0;
    for (int i = 0; i < argb.length; i += step) {
      int red = (argb[i] >> 16) & 0xff;
      int green = (argb[i] >> 8) & 0xff;
      int blue = argb[i] & 0xff;
      // The unused parts of an atlas are black or grey, and say nothing.
      if (Math.abs(blue - red) + Math.abs(blue - green) > 24) {
        votes += blue > 160 && blue > Math.min(red, green) + 48 ? 1 : -1;
      }
    }
    return 20 * votes > argb.length / step;
  }

  /** Returns the tangent-space normals of a repeating height field, with green up the picture. */
  public static Image normalsFromHeights(Image image, char channel) {
    int width = image.width();
    int height = image.height();
    int[] argb = new int[width * height];
    double perLevel = BUMP_HEIGHT / (2 * 255);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int left = scalar(image.pixel(x == 0 ? width - 1 : x - 1, y), channel);
        int right = scalar(image.pixel(x == width - 1 ? 0 : x + 1, y), channel);
        int above = scalar(image.pixel(x, y == 0 ? height - 1 : y - 1), channel);
        int below = scalar(image.pixel(x, y == height - 1 ? 0 : y + 1), channel);
        argb[y * width + x] =
            normal((left - right) * perLevel * width, (below - above) * perLevel * height);
      }
    }
    return new Image(width, height, argb);
  }

  private static int normal(double x, double y) {
    double half = 0.5 / Math.sqrt(x * x + y * y + 1);
    return 0xff000000
        | level(0.5 + x * half) << 16
        | level(0.5 + y * half) << 8
        | level(0.5 + half);
  }

  private static int nearest(Image image, int x, int y, Image grid) {
    return image.pixel(
        (2 * x + 1) * image.width() / (2 * grid.width()),
        (2 * y + 1) * image.height() / (2 * grid.height()));
  }

  private static int scalar(int argb, char channel) {
    int red = (argb >> 16) & 0xff;
    int green = (argb >> 8) & 0xff;
    int blue = argb & 0xff;
    return switch (channel) {
      case 'r' -> red;
      case 'g' -> green;
      case 'b' -> blue;
      case 'm' -> argb >>> 24;
      default -> (54 * red + 183 * green + 19 * blue + 128) >> 8;
    };
  }

  private static int level(double value) {
    return (int) (255 * Math.max(0, Math.min(1, value)) + 0.5);
  }
}
