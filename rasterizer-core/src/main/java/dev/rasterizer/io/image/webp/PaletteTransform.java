package dev.rasterizer.io.image.webp;

import java.util.Arrays;

/** The colour indexing transform (RFC 9649, section 3.5.4): green holds one or more indices. */
final class PaletteTransform {
  /** The width of the picture of indices. */
  final int packedWidth;

  private final int width;

  /** An index beyond the file's colours is transparent black. */
  private final int[] colors;

  /** Each packed pixel holds 2^{@code bundleBits} indices. */
  private final int bundleBits;

  PaletteTransform(LosslessBits in, int width) {
    int count = 1 + in.bits(8);
    this.width = width;
    colors = Arrays.copyOf(EntropyImage.readAuxiliary(in, count, 1), 256);
    for (int i = 1; i < count; i++) {
      colors[i] = PredictorTransform.add(colors[i], colors[i - 1]);
    }
    bundleBits = count <= 2 ? 3 : count <= 4 ? 2 : count <= 16 ? 1 : 0;
    packedWidth = TileMap.covering(width, bundleBits);
  }

  /** Works backwards, so that no index is overwritten before it is read. */
  void undo(int[] pixels, int height) {
    for (int y = height - 1; y >= 0; y--) {
      if (bundleBits == 0) {
        lookUp(pixels, y * width, (y + 1) * width);
      } else {
        unbundle(pixels, y * packedWidth, y * width);
      }
    }
  }

  private void lookUp(int[] pixels, int from, int end) {
    for (int i = from; i < end; i++) {
      pixels[i] = colors[(pixels[i] >> 8) & 0xff];
    }
  }

  private void unbundle(int[] pixels, int packedAt, int at) {
    int indexBits = 8 >> bundleBits;
    int mask = (1 << indexBits) - 1;
    for (int x = width - 1; x >= 0; x--) {
      int bundle = pixels[packedAt + (x >> bundleBits)] >> 8;
      pixels[at + x] = colors[(bundle >> ((x * indexBits) & 7)) & mask];
    }
  }
}
