package dev.rasterizer.io.codec.zstd;

import dev.rasterizer.error.InputException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A stretch of an array, read forwards as little-endian numbers. */
final class ZstdInput {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  final byte[] bytes;
  private final int end;
  private final String where;
  private int position;

  ZstdInput(byte[] bytes, int start, int end, String where) {
    this.bytes = bytes;
    this.position = start;
    this.end = end;
    this.where = where;
  }

  static long longAt(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  int position() {
    return position;
  }

  int remaining() {
    return end - position;
  }

  /** Steps over bytes and returns where they start. */
  int take(long length) {
    if (length > remaining()) {
      throw refusal("ends early: it is truncated or damaged");
    }
    int start = position;
    position += (int) length;
    return start;
  }

  /** Steps over bytes and returns them as an input of their own. */
  ZstdInput split(int length) {
    int start = take(length);
    return new ZstdInput(bytes, start, start + length, where);
  }

  /** As {@link #split}, but the bytes are copied to a place in another array. */
  ZstdInput splitInto(byte[] target, int at, int length) {
    System.arraycopy(bytes, take(length), target, at, length);
    return new ZstdInput(target, at, at + length, where);
  }

  int nextByte() {
    return bytes[take(1)] & 0xFF;
  }

  long number(int length) {
    int start = take(length);
    long value = 0;
    for (int i = 0; i < length; i++) {
      value |= (bytes[start + i] & 0xFFL) << (8 * i);
    }
    return value;
  }

  InputException damaged(String reason) {
    return refusal("is damaged: " + reason);
  }

  InputException refusal(String reason) {
    return new InputException(where, "the Zstandard data " + reason);
  }
}
