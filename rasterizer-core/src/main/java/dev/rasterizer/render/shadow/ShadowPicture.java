package dev.rasterizer.render.shadow;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Draws a whole shadow map to be looked at: white nearest the light, and black where nothing is.
 */
public final class ShadowPicture {
  /** Levels of grey from the nearest caster to the farthest. */
  private static final int GREYS = 215;

  private ShadowPicture() {}

  /** Returns a picture of a map that was made with this size. A cube's faces are three by two. */
  public static Image of(@Nullable ShadowMap map, int size, Workers workers) {
    int faces = map == null ? 1 : map.faces;
    int width = faces == 1 ? size : 3 * size;
    int height = faces == 1 ? size : 2 * size;
    int[] pixels = new int[Math.multiplyExact(width, height)];
    int strips = (size + PagePainter.SIDE - 1) / PagePainter.SIDE;
    if (map != null) {
      workers.forEach(
          faces * strips,
          (worker, task) -> {
            int face = task / strips;
            int top = task % strips * PagePainter.SIDE;
            paintStrip(
                map, face, top, size, pixels, (face % 2 * size + top) * width + face / 2 * size);
          });
    }
    toGrey(pixels, map != null && map.layout instanceof PerspectiveLayout);
    return new Image(width, height, pixels);
  }

  private static void paintStrip(ShadowMap map, int face, int top, int size, int[] out, int at) {
    PagePainter painter = new PagePainter();
    int width = map.faces == 1 ? size : 3 * size;
    for (int left = 0; left < size; left += PagePainter.SIDE) {
      int[] page =
          painter.paint(
              map,
              PerspectiveLayout.layerOf(face),
              left - size / 2,
              top - size / 2,
              new ArrayDeque<>());
      for (int y = 0; y < Math.min(PagePainter.SIDE, size - top) && page.length > 0; y++) {
        System.arraycopy(
            page,
            (y + 1) * PagePainter.STRIDE + 1,
            out,
            at + y * width + left,
            Math.min(PagePainter.SIDE, size - left));
      }
    }
  }

  /** A float's bits are close to its logarithm, which suits the nearness of a light at a point. */
  private static void toGrey(int[] pixels, boolean logarithmic) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    for (int bits : pixels) {
      if (bits > 0) {
        least = Math.min(least, scaled(bits, logarithmic));
        greatest = Math.max(greatest, scaled(bits, logarithmic));
      }
    }
    for (int i = 0; i < pixels.length; i++) {
      double depth =
          (greatest - scaled(pixels[i], logarithmic)) / (greatest - least + Double.MIN_NORMAL);
      pixels[i] = 0xff00_0000 | (pixels[i] > 0 ? (255 - (int) (depth * GREYS)) * 0x01_0101 : 0);
    }
  }

  private static double scaled(int bits, boolean logarithmic) {
    return logarithmic ? (double) bits : Float.intBitsToFloat(bits);
  }
}
