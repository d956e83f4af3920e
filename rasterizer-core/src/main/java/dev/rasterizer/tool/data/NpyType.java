package dev.rasterizer.tool.data;

import java.nio.ByteBuffer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The NumPy dtypes that are read. */
public enum NpyType {
  BOOL('b', 1),
  INT8('i', 1),
  INT16('i', 2),
  INT32('i', 4),
  INT64('i', 8),
  UINT8('u', 1),
  UINT16('u', 2),
  UINT32('u', 4),
  UINT64('u', 8),
  FLOAT16('f', 2),
  FLOAT32('f', 4),
  FLOAT64('f', 8);

  private final char letter;
  final int bytes;

  NpyType(char letter, int bytes) {
    this.letter = letter;
    this.bytes = bytes;
  }

  /** Returns the type of a code such as "f4", if it is one of these. */
  static @Nullable NpyType withCode(String code) {
    for (NpyType type : values()) {
      if (type.code().equals(code)) {
        return type;
      }
    }
    return code.equals("?") ? BOOL : null;
  }

  String code() {
    return String.valueOf(letter) + bytes;
  }

  public boolean isFloat() {
    return letter == 'f';
  }

  /** Returns whether both types are floats, both integers or both bool. */
  public boolean isSameKindAs(NpyType other) {
    return isFloat() == other.isFloat() && (this == BOOL) == (other == BOOL);
  }

  /** Returns NumPy's name for the type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns a value, which is rounded only if it is an integer beyond 2^53. */
  double real(ByteBuffer data, int index) {
    return switch (this) {
      case FLOAT16 -> half(data.getShort(2 * index));
      case FLOAT32 -> data.getFloat(4 * index);
      case FLOAT64 -> data.getDouble(8 * index);
      case UINT64 -> unsigned(data.getLong(8 * index));
      default -> (double) whole(data, index);
    };
  }

  /** Returns an integer or a bool. The upper half of uint64 comes out negative. */
  long whole(ByteBuffer data, int index) {
    return switch (this) {
      case BOOL -> data.get(index) == 0 ? 0 : 1;
      case INT8 -> data.get(index);
      case INT16 -> data.getShort(2 * index);
      case INT32 -> data.getInt(4 * index);
      case UINT8 -> Byte.toUnsignedLong(data.get(index));
      case UINT16 -> Short.toUnsignedLong(data.getShort(2 * index));
      case UINT32 -> Integer.toUnsignedLong(data.getInt(4 * index));
      case INT64, UINT64 -> data.getLong(8 * index);
      case FLOAT16, FLOAT32, FLOAT64 -> throw new IllegalStateException(label() + " is not whole");
    };
  }

  /** The bit that halving drops is kept as a sticky bit, so that the value is rounded once. */
  private static double unsigned(long bits) {
    return bits >= 0 ? (double) bits : 2 * (double) (bits >>> 1 | (bits & 1));
  }

  /** IEEE 754's binary16. */
  private static double half(short bits) {
    int exponent = bits >> 10 & 31;
    int fraction = bits & 1023;
    double magnitude;
    if (exponent == 31) {
      magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      magnitude = (exponent == 0 ? fraction : (1024L + fraction) << (exponent - 1)) * 0x1p-24;
    }
    return bits < 0 ? -magnitude : magnitude;
  }
}
