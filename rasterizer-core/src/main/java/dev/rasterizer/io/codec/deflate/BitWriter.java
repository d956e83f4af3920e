package dev.rasterizer.io.codec.deflate;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Gathers bits, lowest first. */
final class BitWriter {
  private long[] words = new long[1024];
  private int fullWords;
  private long word;
  private int used;

  /** Appends up to 63 bits; those of {@code bits} above {@code count} must be zero. */
  void put(long bits, int count) {
    word |= bits << used;
    used += count;
    if (used >= Long.SIZE) {
      used -= Long.SIZE;
      store(word);
      word = bits >>> (count - used);
    }
  }

  void padToByte() {
    put(0, -used & 7);
  }

  /** Returns the whole bytes written, and starts afresh. */
  byte[] takeBytes() {
    int length = Long.BYTES * fullWords + used / 8;
    store(word);
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * fullWords).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asLongBuffer().put(words, 0, fullWords);
    fullWords = 0;
    word = 0;
    used = 0;
    return Arrays.copyOf(bytes.array(), length);
  }

  private void store(long full) {
    if (fullWords == words.length) {
      words = Arrays.copyOf(words, 2 * fullWords);
    }
    words[fullWords++] = full;
  }
}
