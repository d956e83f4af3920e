package dev.rasterizer.io.image.jpeg;

import dev.rasterizer.error.InputException;

/** A place in a JPEG file, from which markers, whole bytes or entropy-coded bits are read. */
final class JpegInput {
  static final int NO_MARKER = -1;

  private final byte[] bytes;
  private final String where;
  private int at;
  private long buffer;
  private int buffered;

  /** Zero bits put in the buffer once the coded data ran out. They may be seen but not taken. */
  private int padding;

  private boolean mayEndShort;

  JpegInput(byte[] bytes, String where) {
    this.bytes = bytes;
    this.where = where;
  }

  int position() {
    return at;
  }

  void moveTo(int position) {
    if (position > bytes.length) {
      throw truncation();
    }
    at = position;
  }

  int nextByte() {
    if (at == bytes.length) {
      throw truncation();
    }
    return bytes[at++] & 0xff;
  }

  int nextShort() {
    int high = nextByte();
    return (high << 8) | nextByte();
  }

  boolean isAt(String ascii) {
    boolean same = at + ascii.length() <= bytes.length;
    for (int i = 0; same && i < ascii.length(); i++) {
      same = bytes[at + i] == ascii.charAt(i);
    }
    return same;
  }

  /**
   * Lets the scan's last unit run into a marker, and reads zeros from there as libjpeg does. Some
   * encoders fail to write out their last few bits.
   */
  void allowShortEnd() {
    if (buffered < padding) {
      throw shortage();
    }
    mayEndShort = true;
  }

  void endCodedData() {
    checkNotShort();
    buffered = 0;
    padding = 0;
    mayEndShort = false;
  }

  /** Ends any coded data, skips what some encoders leave after it, and returns the next marker. */
  int nextMarker() {
    endCodedData();
    for (; at + 1 < bytes.length; at++) {
      if (bytes[at] == -1 && bytes[at + 1] != 0 && bytes[at + 1] != -1) {
        at += 2;
        return bytes[at - 1] & 0xff;
      }
    }
    return NO_MARKER;
  }

  /** Returns the next 16 coded bits without taking them. */
  int peek() {
    if (buffered < 16) {
      fill();
    }
    return (int) (buffer >>> (buffered - 16)) & 0xffff;
  }

  /** Takes bits that {@link #peek} has shown. */
  void drop(int count) {
    buffered -= count;
  }

  /** Takes up to 16 bits. */
  int bits(int count) {
    int value = peek() >> (16 - count);
    buffered -= count;
    return value;
  }

  /** Takes a number of {@code count} bits, whose lower half of codes stands for negative values. */
  int signedBits(int count) {
    int value = bits(count);
    int negative = (2 * value - (1 << count)) >> 31;
    return value + (negative & (1 - (1 << count)));
  }

  InputException damage(String fault) {
    return new InputException(where, "the JPEG is damaged near byte " + at + ": " + fault);
  }

  InputException unsupported(String kind) {
    return new InputException(
        where, kind + " JPEG is not supported; save the picture as an ordinary JPEG or a PNG");
  }

  InputException truncation() {
    return new InputException(where, "the JPEG is truncated");
  }

  private InputException shortage() {
    return at + 1 >= bytes.length ? truncation() : damage("its pixels end too soon");
  }

  private void checkNotShort() {
    if (buffered < padding && !(mayEndShort && at + 1 < bytes.length)) {
      throw shortage();
    }
  }

  private void fill() {
    checkNotShort();
    for (; buffered <= Long.SIZE - 8; buffered += 8) {
      buffer <<= 8;
      if (at < bytes.length && bytes[at] != -1) {
        buffer |= bytes[at++] & 0xff;
      } else if (takeStuffedByte()) {
        buffer |= 0xff;
      } else {
        padding += 8;
      }
    }
  }

  /** Takes a 0xFF, or several, if a zero follows to say that it starts no marker. */
  private boolean takeStuffedByte() {
    while (at + 1 < bytes.length && bytes[at + 1] == -1) {
      at++;
    }
    boolean stuffed = at + 1 < bytes.length && bytes[at + 1] == 0;
    at += stuffed ? 2 : 0;
    return stuffed;
  }
}
