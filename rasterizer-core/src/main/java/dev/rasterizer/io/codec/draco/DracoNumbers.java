package dev.rasterizer.io.codec.draco;

import dev.rasterizer.io.codec.draco.DracoAttribute.DataType;

/** Turns numbers of each data type into floats. */
final class DracoNumbers {
  private DracoNumbers() {}

  /** Returns whether values of this type can be predicted, which is done in 32 bits. */
  static boolean isCodedAsInteger(DataType type) {
    return type.isWhole() && type.bytes() <= Integer.BYTES && type != DataType.BOOL;
  }

  /** Reads numbers that are stored as they were in the encoder's memory. */
  static float[] readRaw(DracoInput in, DataType type, long count) {
    if (count * type.bytes() > in.remaining()) {
      throw in.cutShort();
    }
    float[] floats = in.newFloats(count);
    for (int i = 0; i < floats.length; i++) {
      floats[i] = toFloat(type, in.fixed(type.bytes()));
    }
    return floats;
  }

  /** Returns the number whose bits are the low ones of those given. */
  static float toFloat(DataType type, long bits) {
    return switch (type) {
      case INT8 -> (byte) bits;
      case UINT8, BOOL -> (float) (bits & 0xFF);
      case INT16 -> (short) bits;
      case UINT16 -> (float) (bits & 0xFFFF);
      case INT32 -> (float) (int) bits;
      case UINT32 -> (float) (bits & 0xFFFF_FFFFL);
      case INT64 -> (float) bits;
      // Keeping the lowest bit in the half makes it round as the whole would.
      case UINT64 -> bits >= 0 ? (float) bits : 2 * (float) (bits >>> 1 | (bits & 1));
      case FLOAT32 -> Float.intBitsToFloat((int) bits);
      case FLOAT64 -> (float) Double.longBitsToDouble(bits);
    };
  }
}
