package dev.rasterizer.io.image.webp;

import dev.rasterizer.model.image.DeclaredSize;

/** Decodes the alpha of a lossy picture (RFC 9649, section 2.7.1.2). */
final class AlphaChunk {
  private static final int RAW = 0;
  private static final int LOSSLESS = 1;

  private static final int UNFILTERED = 0;
  private static final int HORIZONTAL = 1;
  private static final int VERTICAL = 2;

  /** Above compression and filter is one bit that says that levels were reduced, a mere hint. */
  private static final int LAST_METHOD = 0b1_11_11;

  private AlphaChunk() {}

  /** Leaves each pixel's alpha in {@code levels}, as a number from 0 to 255. */
  static void decode(WebpChunk chunk, DeclaredSize size, int[] levels) {
    int method = chunk.number(0, 1);
    if (method > LAST_METHOD) {
      throw chunk.damage("its alpha is prepared by an unknown method");
    }
    int width = size.width();
    switch (method & 3) {
      case RAW -> copyRaw(chunk.slice(1, levels.length), levels);
      case LOSSLESS -> {
        LosslessDecoder.decodeStream(chunk.from(1), size, levels);
        for (int at = 0; at < levels.length; at += width) {
          keepGreen(levels, at, at + width);
        }
      }
      default -> throw chunk.damage("its alpha is compressed by an unknown method");
    }
    int filter = (method >> 2) & 3;
    if (filter != UNFILTERED) {
      addNeighbour(levels, 1, width, 1);
      for (int at = width; at < levels.length; at += width) {
        unfilterRow(filter, levels, at, width);
      }
    }
  }

  private static void copyRaw(WebpChunk data, int[] levels) {
    for (int i = 0; i < levels.length; i++) {
      levels[i] = data.bytes[data.start + i] & 0xff;
    }
  }

  private static void keepGreen(int[] levels, int from, int end) {
    for (int i = from; i < end; i++) {
      levels[i] = (levels[i] >> 8) & 0xff;
    }
  }

  private static void unfilterRow(int filter, int[] levels, int at, int width) {
    addNeighbour(levels, at, at + 1, width);
    switch (filter) {
      case HORIZONTAL -> addNeighbour(levels, at + 1, at + width, 1);
      case VERTICAL -> addNeighbour(levels, at + 1, at + width, width);
      default -> addGradient(levels, at + 1, at + width, width);
    }
  }

  private static void addNeighbour(int[] levels, int from, int end, int back) {
    for (int i = from; i < end; i++) {
      levels[i] = (levels[i] + levels[i - back]) & 0xff;
    }
  }

  private static void addGradient(int[] levels, int from, int end, int width) {
    int left = levels[from - 1];
    for (int i = from; i < end; i++) {
      int guess = left + levels[i - width] - levels[i - width - 1];
      left = (levels[i] + Math.max(0, Math.min(255, guess))) & 0xff;
      levels[i] = left;
    }
  }
}
