package dev.rasterizer.io.codec.meshopt;

import dev.rasterizer.error.InputException;
import java.nio.ByteBuffer;

/** Expands one buffer view, as appendices A and B of KHR_meshopt_compression describe. */
public final class MeshoptDecoder {
  /** What the elements are, which decides how they were compressed. */
  public enum Mode {
    ATTRIBUTES,
    TRIANGLES,
    INDICES
  }

  /** The transform that is applied to attributes once they are expanded. */
  public enum Filter {
    NONE,
    OCTAHEDRAL,
    QUATERNION,
    EXPONENTIAL,
    COLOR
  }

  private static final int LARGEST_STRIDE = 256;

  private MeshoptDecoder() {}

  /**
   * Returns {@code count} little-endian elements of {@code stride} bytes each.
   *
   * @param source the stream, from its position to its limit; it is left as it is
   */
  public static byte[] decode(
      ByteBuffer source, int count, int stride, Mode mode, Filter filter, String where) {
    if (count < 0) {
      throw new InputException(where, "the meshopt count " + count + " is negative");
    }
    if (mode == Mode.ATTRIBUTES) {
      checkAttributes(stride, filter, where);
      byte[] elements = AttributeCodec.decode(new MeshoptStream(source, where), count, stride);
      MeshoptFilters.apply(filter, elements, stride);
      return elements;
    }
    checkIndices(count, stride, mode, filter, where);
    MeshoptStream stream = new MeshoptStream(source, where);
    return mode == Mode.TRIANGLES
        ? TriangleCodec.decode(stream, count, stride)
        : IndexSequenceCodec.decode(stream, count, stride);
  }

  private static void checkAttributes(int stride, Filter filter, String where) {
    if (stride < 4 || stride > LARGEST_STRIDE || stride % 4 != 0) {
      throw badStride("mode ATTRIBUTES", "a multiple of 4 from 4 to 256", stride, where);
    }
    if (filter == Filter.QUATERNION && stride != 8) {
      throw badStride("filter " + filter, "8", stride, where);
    }
    if ((filter == Filter.OCTAHEDRAL || filter == Filter.COLOR) && stride > 8) {
      throw badStride("filter " + filter, "4 or 8", stride, where);
    }
  }

  private static void checkIndices(int count, int stride, Mode mode, Filter filter, String where) {
    if (stride != 2 && stride != 4) {
      throw badStride("mode " + mode, "2 or 4", stride, where);
    }
    if (filter != Filter.NONE) {
      throw new InputException(
          where, "meshopt mode " + mode + " takes no filter, but has " + filter);
    }
    if (mode == Mode.TRIANGLES && count % 3 != 0) {
      throw new InputException(
          where, "meshopt mode TRIANGLES needs a count that is a multiple of 3, not " + count);
    }
  }

  private static InputException badStride(String user, String allowed, int stride, String where) {
    return new InputException(
        where, "meshopt " + user + " needs a byteStride that is " + allowed + ", not " + stride);
  }
}
