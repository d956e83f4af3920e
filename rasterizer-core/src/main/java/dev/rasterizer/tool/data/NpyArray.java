package dev.rasterizer.tool.data;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Expansion;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** A NumPy array of numbers. Its values are indexed in C order, whichever order its file had. */
public final class NpyArray {
  private final NpyType type;
  private final List<Integer> shape;
  private final ByteBuffer data;
  private final String where;

  private NpyArray(NpyType type, List<Integer> shape, ByteBuffer data, String where) {
    this.type = type;
    this.shape = shape;
    this.data = data;
    this.where = where;
  }

  /**
   * Reads a .npy file's bytes, which it may keep; {@code where} names the file in messages.
   *
   * @throws InputException if they are not exactly one array of a type that is read
   */
  public static NpyArray decode(byte[] bytes, String where) {
    NpyHeader header = NpyHeader.parse(bytes, where);
    int length = bytes.length - header.dataStart();
    checkLength(header, length, where);
    ByteBuffer data = ByteBuffer.wrap(bytes).slice(header.dataStart(), length);
    if (header.fortranOrder()) {
      data = inCOrder(data, header, where);
    }
    return new NpyArray(header.type(), header.shape(), data.order(header.order()), where);
  }

  /** Returns a float32 array of height × width, with a copy of values that run row after row. */
  public static NpyArray ofFloats(int width, int height, float[] values) {
    if (width < 0 || height < 0 || (long) width * height != values.length) {
      throw new IllegalArgumentException(
          values.length + " values do not make an array of " + width + "x" + height);
    }
    ByteBuffer data =
        ByteBuffer.allocate(Math.multiplyExact(4, values.length)).order(ByteOrder.LITTLE_ENDIAN);
    data.asFloatBuffer().put(values);
    return new NpyArray(NpyType.FLOAT32, List.of(height, width), data, "the array");
  }

  /** Returns the bytes of a .npy file, in C order. */
  public byte[] encode() {
    String order = type.bytes == 1 ? "|" : data.order() == ByteOrder.BIG_ENDIAN ? ">" : "<";
    byte[] header = Npy.header(order + type.code(), shape);
    return ByteBuffer.allocate(Math.addExact(header.length, data.limit()))
        .put(header)
        .put(data.duplicate())
        .array();
  }

  public NpyType type() {
    return type;
  }

  /** Returns the length of each axis. */
  public List<Integer> shape() {
    return shape;
  }

  /** Returns the shape as NumPy prints it. */
  public String shapeText() {
    return Npy.tuple(shape);
  }

  /** Returns the name of the array in messages. */
  public String where() {
    return where;
  }

  /** Returns the number of values. */
  public int size() {
    return data.limit() / type.bytes;
  }

  /** Returns a value, which is rounded only if it is an integer beyond 2^53. */
  public double real(int index) {
    return type.real(data, index);
  }

  /** Returns the exact value of an integer or a bool. */
  public BigInteger integer(int index) {
    long bits = type.whole(data, index);
    BigInteger value = BigInteger.valueOf(bits);
    return type == NpyType.UINT64 && bits < 0 ? value.add(BigInteger.ONE.shiftLeft(64)) : value;
  }

  /** Bytes left over are refused, since they may be a second array that nothing would look at. */
  private static void checkLength(NpyHeader header, int length, String where) {
    BigInteger needed = BigInteger.valueOf(header.type().bytes);
    for (int axis : header.shape()) {
      needed = needed.multiply(BigInteger.valueOf(axis));
    }
    int excess = BigInteger.valueOf(length).compareTo(needed);
    if (excess != 0) {
      throw new InputException(
          where,
          "an array of "
              + header.type().label()
              + " with the shape "
              + Npy.tuple(header.shape())
              + " takes "
              + needed
              + " bytes, but "
              + length
              + " follow the header: the file is "
              + (excess < 0 ? "truncated or damaged" : "damaged, or holds several arrays"));
    }
  }

  /** Counts through the axes like an odometer whose last wheel turns fastest. */
  private static ByteBuffer inCOrder(ByteBuffer stored, NpyHeader header, String where) {
    int size = header.type().bytes;
    int[] lengths = header.shape().stream().mapToInt(n -> n).filter(n -> n > 1).toArray();
    int[] strides = new int[lengths.length];
    for (int axis = 0; axis < lengths.length; axis++) {
      strides[axis] = axis == 0 ? size : strides[axis - 1] * lengths[axis - 1];
    }
    byte[] sorted = Expansion.allocate(stored.limit(), where);
    int[] place = new int[lengths.length];
    for (int to = 0, from = 0; to < sorted.length; to += size) {
      stored.get(from, sorted, to, size);
      for (int axis = lengths.length - 1; axis >= 0; axis--) {
        if (++place[axis] < lengths[axis]) {
          from += strides[axis];
          break;
        }
        place[axis] = 0;
        from -= strides[axis] * (lengths[axis] - 1);
      }
    }
    return ByteBuffer.wrap(sorted);
  }
}
