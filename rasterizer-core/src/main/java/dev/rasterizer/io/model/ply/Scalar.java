package dev.rasterizer.io.model.ply;

import org.jspecify.annotations.Nullable;

/** The type of a number in a PLY file. */
enum Scalar {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  /** Not in the specification, but written from NumPy arrays; the unsigned kind is read as this. */
  INT64(8),
  FLOAT32(4),
  FLOAT64(8);

  final int bytes;

  Scalar(int bytes) {
    this.bytes = bytes;
  }

  static @Nullable Scalar named(String name) {
    return switch (name) {
      case "char", "int8" -> INT8;
      case "uchar", "uint8" -> UINT8;
      case "short", "int16" -> INT16;
      case "ushort", "uint16" -> UINT16;
      case "int", "int32" -> INT32;
      case "uint", "uint32" -> UINT32;
      case "int64", "uint64" -> INT64;
      case "float", "float32" -> FLOAT32;
      case "double", "float64" -> FLOAT64;
      default -> null;
    };
  }

  boolean isWhole() {
    return this != FLOAT32 && this != FLOAT64;
  }
}
