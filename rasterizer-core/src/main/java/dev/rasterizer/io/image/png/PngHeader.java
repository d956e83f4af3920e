package dev.rasterizer.io.image.png;

import dev.rasterizer.error.InputException;
import java.nio.ByteBuffer;

/** The IHDR chunk: a picture's size and the form of its samples. */
record PngHeader(int width, int height, int bitDepth, ColorType colorType, boolean interlaced) {
  static final int BYTES = 13;

  static PngHeader eightBit(int width, int height, boolean opaque) {
    return new PngHeader(width, height, 8, opaque ? ColorType.RGB : ColorType.RGBA, false);
  }

  static PngHeader parse(byte[] data, String where) {
    if (data.length != BYTES) {
      throw new InputException(where, "the PNG header has " + data.length + " bytes, not 13");
    }
    int bitDepth = data[8] & 0xff;
    ColorType colorType = ColorType.withCode(data[9]);
    if (colorType == null || !colorType.allows(bitDepth)) {
      throw new InputException(
          where, "PNG has no colour type " + (data[9] & 0xff) + " of " + bitDepth + " bits");
    }
    if (data[10] != 0 || data[11] != 0 || (data[12] & ~1) != 0) {
      throw new InputException(
          where, "the PNG header names an unknown compression, filter or interlace method");
    }
    ByteBuffer numbers = ByteBuffer.wrap(data);
    return new PngHeader(numbers.getInt(0), numbers.getInt(4), bitDepth, colorType, data[12] == 1);
  }

  byte[] toBytes() {
    return ByteBuffer.allocate(BYTES)
        .putInt(0, width)
        .putInt(4, height)
        .put(8, (byte) bitDepth)
        .put(9, (byte) colorType.code)
        .put(12, (byte) (interlaced ? 1 : 0))
        .array();
  }

  /** Returns the bytes that a run of pixels fills, rounded up. */
  int bytesOf(int pixels) {
    return (pixels * colorType.channels * bitDepth + 7) / 8;
  }
}
