package dev.rasterizer.render.pipeline;

import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.render.fragment.Tile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The array that one eye's pixels go to.
 *
 * @param region the part of the whole image that the array holds, row after row
 * @param left the image column of the eye's first column
 * @param channels the bits of each pixel that the eye sets; the alpha of two eyes is the greater
 */
@SuppressWarnings("ArrayRecordComponent") // It is written to, and never compared.
record Canvas(int[] argb, PixelRect region, int left, int channels) {
  static final int ALL = 0xffff_ffff;
  static final int CYAN = 0x0000_ffff;

  /** Returns what a region holds of an eye's own image, which starts at column {@code left}. */
  static @Nullable PixelRect partOf(PixelRect region, int left, ImageSpec eyeImage) {
    PixelRect shared =
        Tiles.overlap(region, new PixelRect(left, 0, eyeImage.width(), eyeImage.height()));
    return shared == null
        ? null
        : new PixelRect(shared.x() - left, shared.y(), shared.width(), shared.height());
  }

  /** Copies the wanted part of a tile. */
  void put(PixelRect tile, int[] pixels, PixelRect wanted) {
    PixelRect part = Objects.requireNonNull(Tiles.overlap(tile, wanted));
    for (int y = part.y(); y < part.bottom(); y++) {
      int from = (y - tile.y()) * Tile.WIDTH + part.x() - tile.x();
      int to = (y - region.y()) * region.width() + part.x() + left - region.x();
      if (channels == ALL) {
        System.arraycopy(pixels, from, argb, to, part.width());
      } else {
        merge(pixels, from, to, part.width());
      }
    }
  }

  private void merge(int[] pixels, int from, int to, int length) {
    for (int i = 0; i < length; i++) {
      int alpha = Math.max(argb[to + i] >>> 24, pixels[from + i] >>> 24);
      argb[to + i] =
          (alpha << 24) | (argb[to + i] & ~channels & 0xff_ffff) | (pixels[from + i] & channels);
    }
  }
}
