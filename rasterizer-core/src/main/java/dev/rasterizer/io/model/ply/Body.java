package dev.rasterizer.io.model.ply;

/**
 * Binary data in one byte order. Numbers are put together from bytes because, until the compiler
 * has warmed up, that is a few calls where a ByteBuffer makes a dozen.
 */
final class Body {
  private final byte[] bytes;
  private final int end;
  private final boolean bigEndian;

  Body(byte[] bytes, int end, boolean bigEndian) {
    this.bytes = bytes;
    this.end = end;
    this.bigEndian = bigEndian;
  }

  int end() {
    return end;
  }

  /** Returns a number as an int; one that is too large becomes the nearest int. */
  int whole(Scalar type, int at) {
    if (type == Scalar.UINT8) {
      return bytes[at] & 0xff;
    }
    // Strips that are declared unsigned still end with all bits set, which this makes -1.
    return type == Scalar.INT32 || type == Scalar.UINT32 ? int32(at) : (int) number(type, at);
  }

  float decimal(Scalar type, int at) {
    return type == Scalar.FLOAT32 ? Float.intBitsToFloat(int32(at)) : (float) number(type, at);
  }

  double number(Scalar type, int at) {
    return switch (type) {
      case INT8 -> bytes[at];
      case UINT8 -> bytes[at] & 0xff;
      case INT16 -> int16(at);
      case UINT16 -> int16(at) & 0xffff;
      case INT32 -> int32(at);
      case UINT32 -> (double) Integer.toUnsignedLong(int32(at));
      case INT64 -> (double) int64(at);
      case FLOAT32 -> Float.intBitsToFloat(int32(at));
      case FLOAT64 -> Double.longBitsToDouble(int64(at));
    };
  }

  private short int16(int at) {
    short little = (short) ((bytes[at] & 0xff) | bytes[at + 1] << 8);
    return bigEndian ? Short.reverseBytes(little) : little;
  }

  private int int32(int at) {
    int little =
        (bytes[at] & 0xff)
            | (bytes[at + 1] & 0xff) << 8
            | (bytes[at + 2] & 0xff) << 16
            | bytes[at + 3] << 24;
    return bigEndian ? Integer.reverseBytes(little) : little;
  }

  private long int64(int at) {
    long high = int32(bigEndian ? at : at + 4);
    return high << 32 | Integer.toUnsignedLong(int32(bigEndian ? at + 4 : at));
  }
}
