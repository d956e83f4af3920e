package dev.rasterizer.tool.data;

import dev.rasterizer.model.image.PixelRect;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes one array in NumPy's format 1.0, little-endian and by rows. */
final class Npy {
  /** The magic string and the version. */
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};

  /** The data starts at a multiple of this, so that it can be mapped into memory. */
  private static final int ALIGNMENT = 64;

  private static final int CHUNK_VALUES = 1 << 14;

  private final OutputStream out;
  private final ByteBuffer chunk =
      ByteBuffer.allocate(4 * CHUNK_VALUES).order(ByteOrder.LITTLE_ENDIAN);

  Npy(OutputStream out) {
    this.out = out;
  }

  void header(Channel channel, PixelRect region) throws IOException {
    List<Integer> shape =
        channel == Channel.NORMALS
            ? List.of(region.height(), region.width(), 3)
            : List.of(region.height(), region.width());
    out.write(header(channel == Channel.IDS ? "<i4" : "<f4", shape));
  }

  /** Returns all that comes before the values of an array whose dtype is {@code descr}. */
  static byte[] header(String descr, List<Integer> shape) {
    String fields =
        "{'descr': '" + descr + "', 'fortran_order': False, 'shape': " + tuple(shape) + ", }";
    int unpadded = MAGIC.length + 2 + fields.length() + 1;
    String text = fields + " ".repeat(Math.floorMod(-unpadded, ALIGNMENT)) + "\n";
    return ByteBuffer.allocate(MAGIC.length + 2 + text.length())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putShort((short) text.length())
        .put(text.getBytes(StandardCharsets.US_ASCII))
        .array();
  }

  /** Returns a shape as Python writes it. */
  static String tuple(List<Integer> shape) {
    String list = shape.toString();
    return "(" + list.substring(1, list.length() - 1) + (shape.size() == 1 ? ",)" : ")");
  }

  void append(float[] values) throws IOException {
    for (int from = 0; from < values.length; from += CHUNK_VALUES) {
      int count = Math.min(CHUNK_VALUES, values.length - from);
      chunk.asFloatBuffer().put(values, from, count);
      out.write(chunk.array(), 0, 4 * count);
    }
  }

  void append(int[] values) throws IOException {
    for (int from = 0; from < values.length; from += CHUNK_VALUES) {
      int count = Math.min(CHUNK_VALUES, values.length - from);
      chunk.asIntBuffer().put(values, from, count);
      out.write(chunk.array(), 0, 4 * count);
    }
  }
}
