package dev.rasterizer.io.scene;

import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.Srgb;
import java.util.List;

/**
 * A procedural texture.
 *
 * @param colors taken in turn, from the top left
 * @param count cells along a side
 * @param size texels along a side
 */
record TexturePattern(Kind kind, List<Color> colors, int count, int size) {
  enum Kind {
    CHECKER,
    /** Bands that run down the image. */
    STRIPES
  }

  /** Stripes get a single row, so that shrinking them along their length does not blur them. */
  Image paint() {
    int height = kind == Kind.STRIPES ? 1 : size;
    int[] palette = new int[colors.size()];
    for (int i = 0; i < palette.length; i++) {
      palette[i] = argb(colors.get(i));
    }
    int[] cells = new int[size];
    for (int i = 0; i < size; i++) {
      cells[i] = (2 * i + 1) * count / (2 * size);
    }
    int[] texels = new int[size * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < size; x++) {
        texels[y * size + x] = palette[(cells[x] + cells[y]) % palette.length];
      }
    }
    return new Image(size, height, texels);
  }

  private static int argb(Color color) {
    return (int) Math.round(color.alpha() * 255) << 24
        | Srgb.encode((float) color.red()) << 16
        | Srgb.encode((float) color.green()) << 8
        | Srgb.encode((float) color.blue());
  }
}
