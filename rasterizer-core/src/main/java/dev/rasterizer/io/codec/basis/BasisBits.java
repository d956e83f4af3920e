package dev.rasterizer.io.codec.basis;

import dev.rasterizer.error.InputException;
import java.nio.ByteBuffer;

/** One section of BasisLZ data, read from the lowest bit of its first byte. */
final class BasisBits {
  private final ByteBuffer bytes;
  private final String section;
  private final String where;
  private int position;
  private long window;

  /** Bits in the window that came from the section. Those above them are zeros. */
  private int available;

  /** Reads a buffer from index 0 to its limit. */
  BasisBits(ByteBuffer bytes, String section, String where) {
    this.bytes = bytes;
    this.section = section;
    this.where = where;
  }

  /** Returns the next 16 bits or more, with zeros past the end. */
  int peek() {
    if (available < 16) {
      refill();
    }
    return (int) window;
  }

  /** Steps over bits that {@link #peek} has shown. */
  void skip(int count) {
    if (count > available) {
      throw damaged("it ends early");
    }
    window >>>= count;
    available -= count;
  }

  /** Reads up to 16 bits. */
  int read(int count) {
    int value = peek() & ((1 << count) - 1);
    skip(count);
    return value;
  }

  /** Reads the length of a run, in chunks that are each followed by a bit that says "more". */
  long readRun(int chunkBits) {
    long value = 0;
    for (int shift = 0; shift < 32; shift += chunkBits) {
      value |= (long) read(chunkBits) << shift;
      if (read(1) == 0) {
        return value;
      }
    }
    throw damaged("a run is too long");
  }

  InputException damaged(String reason) {
    return new InputException(where, "the ETC1S " + section + " is damaged: " + reason);
  }

  private void refill() {
    for (; available <= 56 && position < bytes.limit(); available += 8) {
      window |= (bytes.get(position++) & 0xFFL) << available;
    }
  }
}
