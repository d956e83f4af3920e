package dev.rasterizer.io.image.png;

import org.jspecify.annotations.Nullable;

/** What a PNG's samples mean. */
enum ColorType {
  GREY(0, 1),
  RGB(2, 3),
  PALETTE(3, 1),
  GREY_ALPHA(4, 2),
  RGBA(6, 4);

  final int code;
  final int channels;

  ColorType(int code, int channels) {
    this.code = code;
    this.channels = channels;
  }

  static @Nullable ColorType withCode(int code) {
    for (ColorType type : values()) {
      if (type.code == code) {
        return type;
      }
    }
    return null;
  }

  boolean allows(int bitDepth) {
    int least = channels == 1 ? 1 : 8;
    int most = this == PALETTE ? 8 : 16;
    return bitDepth >= least && bitDepth <= most && Integer.bitCount(bitDepth) == 1;
  }
}
