package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Evenly spaced elements, each of {@code width} numbers, that are known to lie within their bytes.
 */
record Elements(
    Buffers.View view, int offset, int stride, int count, int width, ComponentType component) {
  /** Finds the elements that an accessor, or half of its sparse part, points to. */
  static Elements of(
      JsonObject owner, Buffers buffers, int count, int width, ComponentType component) {
    Buffers.View view = buffers.view(owner.get("bufferView"));
    Json json = owner.json();
    int size = width * component.bytes();
    int stride = view.stride() == 0 ? size : view.stride();
    if (stride < size) {
      throw json.error(
          json.path() + " has elements of " + size + " bytes, but a stride of " + stride);
    }
    int offset = owner.integer("byteOffset", 0, 0, Integer.MAX_VALUE);
    long end = offset + (count == 0 ? 0 : (long) (count - 1) * stride + size);
    if (end > view.length()) {
      throw json.error(
          json.path()
              + " needs "
              + end
              + " bytes for its "
              + count
              + " elements, but its buffer view has "
              + view.length());
    }
    return new Elements(view, offset, stride, count, width, component);
  }

  float[] floats(boolean normalized) {
    ByteBuffer bytes = bytes();
    float[] values = new float[count * width];
    if (component == ComponentType.FLOAT && stride == width * Float.BYTES) {
      bytes.asFloatBuffer().get(values);
      return values;
    }
    for (int element = 0; element < count; element++) {
      read(bytes, element, values);
    }
    if (normalized) {
      component.normalize(values);
    }
    return values;
  }

  /** Returns the first number of each element. */
  int[] ints() {
    ByteBuffer bytes = bytes();
    int[] values = new int[count];
    if (component == ComponentType.UNSIGNED_INT && stride == Integer.BYTES) {
      bytes.asIntBuffer().get(values);
    } else if (component == ComponentType.UNSIGNED_SHORT && stride == Character.BYTES) {
      char[] shorts = new char[count];
      bytes.asCharBuffer().get(shorts);
      for (int i = 0; i < count; i++) {
        values[i] = shorts[i];
      }
    } else {
      for (int i = 0; i < count; i++) {
        values[i] = component.whole(bytes, i * stride);
      }
    }
    return values;
  }

  private ByteBuffer bytes() {
    return view.bytes().get().slice(offset, view.length() - offset).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void read(ByteBuffer bytes, int element, float[] values) {
    for (int i = 0; i < width; i++) {
      values[element * width + i] =
          component.number(bytes, element * stride + i * component.bytes());
    }
  }
}
