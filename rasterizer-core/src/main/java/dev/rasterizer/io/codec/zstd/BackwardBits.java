package dev.rasterizer.io.codec.zstd;

/**
 * An entropy-coded stream, which is read from its last bit to its first: RFC 8878, section 4.1.
 *
 * <p>Reads are not checked one by one. The array has {@link #MARGIN_BYTES} before the stream, and
 * callers ask whether it is {@link #overrun} at least once in every 128 bits.
 */
final class BackwardBits {
  static final int MARGIN_BYTES = 32;

  private final byte[] bytes;
  private final int firstBit;
  private int endBit;

  /** Takes all that is left of an input. The highest set bit of its last byte marks the end. */
  BackwardBits(ZstdInput input) {
    bytes = input.bytes;
    int length = input.remaining();
    int start = input.take(length);
    int last = start + length - 1;
    if (length == 0 || bytes[last] == 0) {
      throw input.damaged("a bitstream has no end mark");
    }
    firstBit = 8 * start;
    endBit = 8 * last + highestBit(bytes[last] & 0xFF);
  }

  /** Returns the next 57 bits or more, starting at the top of a {@code long}. */
  long peek() {
    return ZstdInput.longAt(bytes, (endBit - 57) >> 3) << (-endBit & 7);
  }

  void skip(int count) {
    endBit -= count;
  }

  /** Reads from 0 to 31 bits. */
  int read(int count) {
    int value = top(peek(), count);
    skip(count);
    return value;
  }

  boolean overrun() {
    return endBit < firstBit;
  }

  boolean usedUp() {
    return endBit == firstBit;
  }

  /** Returns from 0 to 31 bits from the top of a window. */
  static int top(long window, int count) {
    return (int) ((window >>> 1) >>> (63 - count));
  }

  static int highestBit(int value) {
    return 31 - Integer.numberOfLeadingZeros(value);
  }
}
