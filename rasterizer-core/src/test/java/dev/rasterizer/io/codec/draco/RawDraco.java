package dev.rasterizer.io.codec.draco;

import dev.rasterizer.io.codec.draco.DracoAttribute.DataType;
import dev.rasterizer.io.codec.draco.DracoAttribute.Kind;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes tiny sequential streams with uncompressed attributes, whose ids count from ten. */
public final class RawDraco {
  private final ByteArrayOutputStream head = new ByteArrayOutputStream();
  private final ByteArrayOutputStream values = new ByteArrayOutputStream();
  private final ByteArrayOutputStream descriptors = new ByteArrayOutputStream();
  private int attributes;

  private RawDraco() {}

  public static RawDraco mesh(int points, int... indices) {
    RawDraco stream = new RawDraco();
    stream.head.writeBytes(bytes('D', 'R', 'A', 'C', 'O', 2, 2, 1, 0, 0, 0));
    int faces = indices.length / 3;
    for (; faces > 127; faces >>= 7) {
      stream.head.write(faces | 128);
    }
    stream.head.writeBytes(bytes(faces, points, 1));
    stream.head.writeBytes(bytes(indices));
    return stream;
  }

  public static RawDraco cloud(int points) {
    RawDraco stream = new RawDraco();
    stream.head.writeBytes(bytes('D', 'R', 'A', 'C', 'O', 2, 3, 0, 0, 0, 0, points, 0, 0, 0));
    return stream;
  }

  public RawDraco floats(Kind kind, int components, float... numbers) {
    ByteBuffer buffer = ByteBuffer.allocate(4 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    buffer.asFloatBuffer().put(numbers);
    return add(kind, DataType.FLOAT32, components, false, buffer.array());
  }

  @SuppressWarnings("EnumOrdinal") // The constants are in the order of the stream's codes.
  public RawDraco add(Kind kind, DataType type, int components, boolean normalized, byte[] data) {
    descriptors.writeBytes(
        bytes(kind.ordinal(), type.ordinal() + 1, components, normalized ? 1 : 0, 10 + attributes));
    attributes++;
    values.writeBytes(data);
    return this;
  }

  public byte[] toBytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(head.toByteArray());
    out.writeBytes(bytes(1, attributes));
    out.writeBytes(descriptors.toByteArray());
    out.writeBytes(new byte[attributes]);
    out.writeBytes(values.toByteArray());
    return out.toByteArray();
  }

  public static byte[] bytes(int... numbers) {
    byte[] bytes = new byte[numbers.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) numbers[i];
    }
    return bytes;
  }
}
