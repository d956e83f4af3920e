package dev.rasterizer.io.codec.zstd;

import java.util.Arrays;

/** The expanded bytes, which are also the history that matches copy from. */
final class ZstdOutput {
  private final byte[] bytes;
  private final ZstdInput input;
  private int frameStart;
  private int position;

  ZstdOutput(byte[] bytes, ZstdInput input) {
    this.bytes = bytes;
    this.input = input;
  }

  void beginFrame() {
    frameStart = position;
  }

  int frameBytes() {
    return position - frameStart;
  }

  long frameHash() {
    return Xxh64.hash(bytes, frameStart, position);
  }

  void append(byte[] source, int start, int length) {
    System.arraycopy(source, start, bytes, reserve(length), length);
  }

  void repeat(int value, int length) {
    int start = reserve(length);
    Arrays.fill(bytes, start, start + length, (byte) value);
  }

  /** Copies earlier output. A match that overlaps itself is copied in spans that double. */
  void match(int offset, int length) {
    if (offset <= 0 || offset > frameBytes()) {
      throw input.damaged("a match reaches outside its frame");
    }
    int to = reserve(length);
    int from = to - offset;
    while (position - to > to - from) {
      System.arraycopy(bytes, from, bytes, to, to - from);
      to += to - from;
    }
    System.arraycopy(bytes, from, bytes, to, position - to);
  }

  void checkFull() {
    if (position < bytes.length) {
      throw input.refusal("expands to " + position + " bytes, not the " + expected());
    }
  }

  private int reserve(int length) {
    if (length > bytes.length - position) {
      throw input.refusal("expands to more bytes than the " + expected());
    }
    position += length;
    return position - length;
  }

  private String expected() {
    return bytes.length + " expected";
  }
}
