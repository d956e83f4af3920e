package dev.rasterizer.io.codec.meshopt;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Expansion;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A header byte, a body and a tail. Each codec's tail is long enough for what one of its steps may
 * read past the body, so one call of {@link #checkBodyHolds} for each step keeps it in the array.
 */
final class MeshoptStream {
  final byte[] bytes;
  int position = 1;
  private byte[] elements = {};
  private final String where;
  private int bodyEnd;

  MeshoptStream(ByteBuffer source, String where) {
    this.where = where;
    bytes = new byte[source.remaining()];
    source.get(source.position(), bytes);
  }

  /** Returns the version, 0 or 1, from a header byte whose high half must be {@code signature}. */
  int version(int signature, MeshoptDecoder.Mode mode) {
    if (bytes.length == 0 || (bytes[0] & 0xF0) != signature) {
      throw damaged("does not start as mode " + mode + " does");
    }
    int version = bytes[0] & 0x0F;
    if (version > 1) {
      throw damaged("is of version " + version + ", and only 0 and 1 are supported");
    }
    return version;
  }

  /** Sets the tail aside and returns room for the elements, if the stream can hold that many. */
  ByteBuffer begin(long leastBodyBytes, int tailBytes, int count, int stride) {
    bodyEnd = bytes.length - tailBytes;
    if (1 + leastBodyBytes > bodyEnd) {
      throw damaged("of " + bytes.length + " bytes is too short for a count of " + count);
    }
    elements = Expansion.allocate((long) count * stride, where);
    return ByteBuffer.wrap(elements).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Steps over bytes of the body and returns where they start. */
  int take(int length) {
    checkBodyHolds(length);
    position += length;
    return position - length;
  }

  void checkBodyHolds(int length) {
    if (length > bodyEnd - position) {
      throw damaged("ends early: it is damaged, or its count or byteStride is wrong");
    }
  }

  /** Returns the elements, once the whole body has been read. */
  byte[] finish() {
    checkBodyHolds(0);
    if (position < bodyEnd) {
      throw damaged("has bytes left over: it is damaged, or its count or byteStride is wrong");
    }
    return elements;
  }

  int nextByte() {
    return bytes[position++] & 0xFF;
  }

  /** Reads an unsigned LEB128 number of one to five bytes. */
  int nextVarint() {
    int value = 0;
    for (int shift = 0; shift < 35; shift += 7) {
      int part = bytes[position++];
      value |= (part & 0x7F) << shift;
      if (part >= 0) {
        break;
      }
    }
    return value;
  }

  InputException damaged(String reason) {
    return new InputException(where, "the meshopt data " + reason);
  }

  /** Undoes the zigzag coding 0, -1, 1, -2, 2... */
  static int unzigzag(int value) {
    return (value >>> 1) ^ -(value & 1);
  }

  static void putIndex(ByteBuffer indices, int stride, int index) {
    if (stride == 2) {
      indices.putShort((short) index);
    } else {
      indices.putInt(index);
    }
  }
}
