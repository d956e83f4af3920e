package dev.rasterizer.io.image.webp;

import dev.rasterizer.model.image.DeclaredSize;

/** Decodes the lossless format (RFC 9649, section 3), undoing its transforms in place. */
final class LosslessDecoder {
  private static final int SIGNATURE = 0x2f;
  private static final int HEADER_BYTES = 5;

  private static final int PREDICTOR = 0;
  private static final int COLOR = 1;
  private static final int SUBTRACT_GREEN = 2;

  private final LosslessBits in;
  private final int height;
  private final int[] pixels;

  /** A bit for each kind of transform that has been met. */
  private int transforms;

  private LosslessDecoder(WebpChunk stream, int height, int[] pixels) {
    this.in = new LosslessBits(stream);
    this.height = height;
    this.pixels = pixels;
  }

  static DeclaredSize sizeOf(WebpChunk chunk) {
    int header = chunk.number(1, 4);
    if (chunk.number(0, 1) != SIGNATURE || header >>> 29 != 0) {
      throw chunk.damage("its lossless data has a wrong signature or version");
    }
    return chunk.size(1 + (header & 0x3fff), 1 + ((header >> 14) & 0x3fff));
  }

  static int[] decodePicture(WebpChunk chunk, DeclaredSize size) {
    int[] argb = size.newPixels();
    decodeStream(chunk.from(HEADER_BYTES), size, argb);
    return argb;
  }

  /** Decodes a stream that has no header. */
  static void decodeStream(WebpChunk stream, DeclaredSize size, int[] argb) {
    // The maps of tiles grow with the picture too.
    size.allocate(
        () -> {
          new LosslessDecoder(stream, size.height(), argb).decode(size.width());
          return argb;
        });
  }

  /** Reads a transform, decodes what follows it and undoes it; or, after the last, reads pixels. */
  private void decode(int width) {
    if (!in.flag()) {
      EntropyImage.readMain(in, width, height, pixels);
      return;
    }
    int kind = in.bits(2);
    if ((transforms & (1 << kind)) != 0) {
      throw in.chunk.damage("a transform is used twice");
    }
    transforms |= 1 << kind;
    switch (kind) {
      case PREDICTOR -> {
        TileMap modes = TileMap.read(in, width, height);
        decode(width);
        new PredictorTransform(pixels, width).undo(modes, height);
      }
      case COLOR -> {
        TileMap factors = TileMap.read(in, width, height);
        decode(width);
        ColorTransforms.undoCrossColor(pixels, width, height, factors);
      }
      case SUBTRACT_GREEN -> {
        decode(width);
        ColorTransforms.addGreen(pixels, width, height);
      }
      default -> {
        PaletteTransform palette = new PaletteTransform(in, width);
        decode(palette.packedWidth);
        palette.undo(pixels, height);
      }
    }
  }
}
