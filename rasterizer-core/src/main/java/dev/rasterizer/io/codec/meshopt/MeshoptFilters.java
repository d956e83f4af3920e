package dev.rasterizer.io.codec.meshopt;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * KHR_meshopt_compression, appendix B. The specification lets results differ by a unit in the last
 * place; the order of the {@code float} operations here, and rounding to even, give exactly those
 * of meshoptimizer's WebAssembly decoder, which browsers use.
 */
final class MeshoptFilters {
  private static final float QUATERNION_SCALE = Short.MAX_VALUE / (float) Math.sqrt(2);

  private final ByteBuffer elements;

  /** Of each of an element's four components: 1 or 2. */
  private final int componentBytes;

  private MeshoptFilters(byte[] bytes, int stride) {
    elements = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    componentBytes = stride / 4;
  }

  /** Replaces each element with its filtered value. */
  static void apply(MeshoptDecoder.Filter filter, byte[] bytes, int stride) {
    if (filter == MeshoptDecoder.Filter.NONE) {
      return;
    }
    MeshoptFilters filters = new MeshoptFilters(bytes, stride);
    int step = filter == MeshoptDecoder.Filter.EXPONENTIAL ? 4 : stride;
    for (int at = 0; at < bytes.length; at += step) {
      switch (filter) {
        case OCTAHEDRAL -> filters.octahedral(at);
        case QUATERNION -> filters.quaternion(at);
        case COLOR -> filters.color(at);
        default -> filters.exponential(at);
      }
    }
  }

  /** Unfolds a unit vector from an octahedron. The third component says what stands for 1. */
  private void octahedral(int at) {
    float x = signed(at, 0);
    float y = signed(at, 1);
    float z = signed(at, 2) - (Math.abs(x) + Math.abs(y));
    float fold = Math.min(z, 0);
    x += x < 0 ? -fold : fold;
    y += y < 0 ? -fold : fold;
    float scale = (largestUnsigned() >> 1) / (float) Math.sqrt(x * x + (y * y + z * z));
    put(at, 0, x * scale);
    put(at, 1, y * scale);
    put(at, 2, z * scale);
  }

  /** Restores the largest component of a unit quaternion from the three that follow it. */
  private void quaternion(int at) {
    float x = signed(at, 0);
    float y = signed(at, 1);
    float z = signed(at, 2);
    int largest = signed(at, 3) & 3;
    float one = signed(at, 3) | 3; // Stands for the square root of a half.
    float w = (float) Math.sqrt(Math.max(2 * (one * one) - (x * x + (y * y + z * z)), 0));
    float scale = QUATERNION_SCALE / one;
    put(at, largest, w * scale);
    put(at, (largest + 1) & 3, x * scale);
    put(at, (largest + 2) & 3, y * scale);
    put(at, (largest + 3) & 3, z * scale);
  }

  /** Makes a float from an 8-bit exponent and a 24-bit mantissa, both signed. */
  private void exponential(int at) {
    int packed = elements.getInt(at);
    float power = Float.intBitsToFloat(((packed >> 24) + 127) << 23);
    float mantissa = (packed << 8) >> 8;
    elements.putInt(at, Float.floatToIntBits(power * mantissa));
  }

  /** Turns YCoCg into RGB. Alpha's highest set bit is a marker that gives the precision of all. */
  private void color(int at) {
    int luma = signed(at, 0) & largestUnsigned();
    int orange = signed(at, 1);
    int green = signed(at, 2);
    int marked = signed(at, 3) & largestUnsigned();
    int one = 2 * Integer.highestOneBit(marked | 1) - 1;
    int alpha = ((marked << 1) & one) | (marked & 1);
    float scale = largestUnsigned() / (float) one;
    put(at, 0, (luma + orange - green) * scale);
    put(at, 1, (luma + green) * scale);
    put(at, 2, (luma - orange - green) * scale);
    put(at, 3, alpha * scale);
  }

  private int largestUnsigned() {
    return componentBytes == 1 ? 0xFF : 0xFFFF;
  }

  private int signed(int at, int component) {
    return componentBytes == 1
        ? elements.get(at + component)
        : elements.getShort(at + 2 * component);
  }

  private void put(int at, int component, float value) {
    int rounded = (int) Math.rint(value);
    if (componentBytes == 1) {
      elements.put(at + component, (byte) rounded);
    } else {
      elements.putShort(at + 2 * component, (short) rounded);
    }
  }
}
