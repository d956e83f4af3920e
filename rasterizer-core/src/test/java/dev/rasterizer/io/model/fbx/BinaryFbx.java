package dev.rasterizer.io.model.fbx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Deflater;

/** Writes a binary file of one mesh. */
final class BinaryFbx {
  private final ByteBuffer out = ByteBuffer.allocate(1 << 16);
  private final boolean wide;
  private final boolean deflated;

  BinaryFbx(int version, ByteOrder order, boolean deflated) {
    this.wide = version >= 7500;
    this.deflated = deflated;
    out.order(order).put("Kaydara FBX Binary  \0\032".getBytes(ISO_8859_1));
    out.put((byte) (order.equals(ByteOrder.BIG_ENDIAN) ? 1 : 0)).putInt(version);
  }

  /** Returns the unit triangle, in centimetres and moved by (1, 2, 3), claiming some numbers. */
  byte[] triangle(int claimed) {
    ByteBuffer points = ByteBuffer.allocate(72).order(out.order());
    points.asDoubleBuffer().put(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
    ByteBuffer corners = ByteBuffer.allocate(12).order(out.order());
    corners.asIntBuffer().put(new int[] {0, 1, ~2});
    int objects = begin("Objects");
    int geometry = begin("Geometry", 1L, "\0\1Geometry", "Mesh");
    end(begin("Vertices", new Packed('d', claimed, points)));
    end(begin("PolygonVertexIndex", new Packed('i', 3, corners)));
    close(geometry);
    int model = begin("Model", 1L << 40, "thing\0\1Model", "Mesh");
    int properties = begin("Properties70");
    end(begin("P", "Lcl Translation", "", "", "", 1.0, 2f, 3));
    close(properties);
    close(model);
    close(objects);
    int connections = begin("Connections");
    end(begin("C", "OO", 1L, 1L << 40));
    close(connections);
    return Arrays.copyOf(out.array(), out.position() + headerBytes());
  }

  private record Packed(char type, int count, ByteBuffer data) {}

  private int begin(String name, Object... values) {
    int start = out.position();
    out.position(start + headerBytes() - 1).put((byte) name.length());
    int valuesStart = out.put(name.getBytes(ISO_8859_1)).position();
    Arrays.stream(values).forEach(this::put);
    setField(start, 1, values.length);
    setField(start, 2, out.position() - valuesStart);
    return start;
  }

  private void put(Object value) {
    if (value instanceof Long number) {
      out.put((byte) 'L').putLong(number);
    } else if (value instanceof Integer number) {
      out.put((byte) 'I').putInt(number);
    } else if (value instanceof Float number) {
      out.put((byte) 'F').putFloat(number);
    } else if (value instanceof Double number) {
      out.put((byte) 'D').putDouble(number);
    } else if (value instanceof String text) {
      out.put((byte) 'S').putInt(text.length()).put(text.getBytes(ISO_8859_1));
    } else if (value instanceof Packed array) {
      byte[] plain = new byte[array.data.capacity()];
      array.data.get(0, plain);
      byte[] stored = deflated ? deflate(plain) : plain;
      out.put((byte) array.type).putInt(array.count).putInt(deflated ? 1 : 0);
      out.putInt(stored.length).put(stored);
    }
  }

  /** Ends a record that has children, with the record of zeros. */
  private void close(int start) {
    out.position(out.position() + headerBytes());
    end(start);
  }

  private void end(int start) {
    setField(start, 0, out.position());
  }

  private void setField(int start, int field, int value) {
    if (wide) {
      out.putLong(start + 8 * field, value);
    } else {
      out.putInt(start + 4 * field, value);
    }
  }

  private int headerBytes() {
    return wide ? 25 : 13;
  }

  private static byte[] deflate(byte[] plain) {
    Deflater deflater = new Deflater();
    deflater.setInput(plain);
    deflater.finish();
    byte[] stream = new byte[plain.length + 64];
    int length = deflater.deflate(stream);
    deflater.end();
    return Arrays.copyOf(stream, length);
  }
}
