package dev.rasterizer.io.codec.draco;

/** One decoded attribute, with an element for each point. */
public final class DracoAttribute {
  /** What an attribute is for, in the order of the stream's codes. */
  public enum Kind {
    POSITION,
    NORMAL,
    COLOR,
    TEX_COORD,
    GENERIC
  }

  /** The type that the encoder was given, in the order of the stream's codes. */
  public enum DataType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8),
    BOOL(1);

    private final int bytes;

    DataType(int bytes) {
      this.bytes = bytes;
    }

    public int bytes() {
      return bytes;
    }

    public boolean isWhole() {
      return this != FLOAT32 && this != FLOAT64;
    }

    public boolean isSigned() {
      return this == INT8 || this == INT16 || this == INT32 || this == INT64 || !isWhole();
    }

    /** Returns the whole number that stands for one when values are normalized. */
    double fullScale() {
      return Math.scalb(1.0, Byte.SIZE * bytes - (isSigned() ? 1 : 0)) - 1;
    }
  }

  private final AttributeDescriptor descriptor;
  private final float[] floats;

  DracoAttribute(AttributeDescriptor descriptor, float[] floats) {
    this.descriptor = descriptor;
    this.floats = floats;
  }

  public int uniqueId() {
    return descriptor.uniqueId();
  }

  public Kind kind() {
    return descriptor.kind();
  }

  public int components() {
    return descriptor.components();
  }

  public DataType dataType() {
    return descriptor.type();
  }

  public boolean normalized() {
    return descriptor.normalized();
  }

  public double divisor() {
    return descriptor.divisor();
  }

  /**
   * Returns the components of each point in turn; the array is not a copy. Whole numbers come as
   * their values, rounded to the nearest float, whether or not they are {@link #normalized}.
   */
  public float[] floats() {
    return floats;
  }
}
