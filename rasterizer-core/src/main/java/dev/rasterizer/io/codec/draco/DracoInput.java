package dev.rasterizer.io.codec.draco;

import dev.rasterizer.error.InputException;
import java.util.function.LongConsumer;

/** A cursor over a stream's little-endian bytes, which also allocates for all that reads them. */
final class DracoInput {
  // Bitstream versions, with the major number in the high byte.
  static final int V1_1 = 0x101;
  static final int V1_2 = 0x102;
  static final int V1_3 = 0x103;
  static final int V2_0 = 0x200;
  static final int V2_1 = 0x201;
  static final int V2_2 = 0x202;
  static final int V2_3 = 0x203;

  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

  private final byte[] bytes;
  private final int start;
  private final int end;
  private final String where;
  private final LongConsumer charge;
  private int position;
  private int version;

  DracoInput(byte[] bytes, int start, int end, String where, LongConsumer charge) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.where = where;
    this.charge = charge;
    this.position = start;
  }

  void setVersion(int version) {
    this.version = version;
  }

  boolean before(int otherVersion) {
    return version < otherVersion;
  }

  byte[] bytes() {
    return bytes;
  }

  int position() {
    return position;
  }

  /** Returns to a place where the cursor has been. */
  void seek(int position) {
    this.position = position;
  }

  int remaining() {
    return end - position;
  }

  /** Steps over some bytes, and returns where they start. */
  int take(long count) {
    if (count < 0 || count > remaining()) {
      throw cutShort();
    }
    position += (int) count;
    return position - (int) count;
  }

  int u8() {
    return bytes[take(1)] & 0xFF;
  }

  int i32() {
    return (int) fixed(4);
  }

  float f32() {
    return Float.intBitsToFloat(i32());
  }

  /** Reads an unsigned number of up to eight bytes. */
  long fixed(int width) {
    int at = take(width);
    long value = 0;
    for (int i = width - 1; i >= 0; i--) {
      value = value << 8 | (bytes[at + i] & 0xFF);
    }
    return value;
  }

  /** Reads an unsigned LEB128 number. None in a real stream needs more than 32 bits. */
  long varint() {
    long value = 0;
    for (int shift = 0; shift < 35; shift += 7) {
      int next = u8();
      value |= (long) (next & 0x7F) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw damaged("a number is too long");
  }

  /** Reads a number that had a fixed width until the given version made it a varint. */
  long size(int varintSince, int width) {
    return before(varintSince) ? fixed(width) : varint();
  }

  /** Reads a count that had four bytes until the given version made it a varint. */
  int count(int varintSince, long most, String things) {
    return atMost(size(varintSince, 4), most, things);
  }

  int atMost(long count, long most, String things) {
    long limit = Math.min(most, LONGEST_ARRAY);
    if (count > limit) {
      throw damaged("it declares " + count + " " + things + " where at most " + limit + " fit");
    }
    return (int) count;
  }

  /** Reads a signed byte that must lie in a range. */
  int code(int least, int greatest, String name) {
    int code = (byte) u8();
    if (code < least || code > greatest) {
      throw damaged(code + " is not a valid " + name);
    }
    return code;
  }

  void charge(long byteCount) {
    charge.accept(byteCount);
  }

  int[] newInts(long length) {
    return new int[charged(length, Integer.BYTES)];
  }

  long[] newLongs(long length) {
    return new long[charged(length, Long.BYTES)];
  }

  float[] newFloats(long length) {
    return new float[charged(length, Float.BYTES)];
  }

  boolean[] newFlags(long length) {
    return new boolean[charged(length, 1)];
  }

  private int charged(long length, int width) {
    if (length > LONGEST_ARRAY) {
      throw error("the Draco data needs an array of " + length + " numbers, which is too many");
    }
    charge(length * width);
    return (int) length;
  }

  InputException cutShort() {
    return error("the Draco data is cut short: it ends after " + (end - start) + " bytes");
  }

  InputException damaged(String reason) {
    return error("the Draco data is damaged before byte " + (position - start) + ": " + reason);
  }

  InputException error(String reason) {
    return new InputException(where, reason);
  }
}
