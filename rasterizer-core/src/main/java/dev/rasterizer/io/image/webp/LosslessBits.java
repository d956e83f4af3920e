package dev.rasterizer.io.image.webp;

/** Reads the bits of a lossless stream, lowest first. Zeros follow its end. */
final class LosslessBits {
  final WebpChunk chunk;

  private final byte[] bytes;
  private final int end;
  private int at;
  private long buffer;
  private int buffered;

  LosslessBits(WebpChunk chunk) {
    this.chunk = chunk;
    this.bytes = chunk.bytes;
    this.at = chunk.start;
    this.end = chunk.end;
  }

  /** Makes sure that there are 32 bits to peek at and drop. */
  void fill() {
    if (buffered < 32) {
      load();
    }
  }

  int peek() {
    return (int) buffer;
  }

  void drop(int count) {
    buffer >>>= count;
    buffered -= count;
  }

  int bits(int count) {
    fill();
    int value = peek() & ((1 << count) - 1);
    drop(count);
    return value;
  }

  boolean flag() {
    return bits(1) != 0;
  }

  /** Refuses the file if more has been read than the stream holds. */
  void checkNotOverrun() {
    if (8L * (at - end) > buffered) {
      throw chunk.shortage();
    }
  }

  private void load() {
    int word = 0;
    if (at + 4 <= end) {
      word = (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8 | (bytes[at + 2] & 0xff) << 16;
      word |= bytes[at + 3] << 24;
    } else {
      checkNotOverrun();
      for (int i = end - 1; i >= at; i--) {
        word = (word << 8) | (bytes[i] & 0xff);
      }
    }
    buffer |= (word & 0xffff_ffffL) << buffered;
    buffered += 32;
    at += 4;
  }
}
