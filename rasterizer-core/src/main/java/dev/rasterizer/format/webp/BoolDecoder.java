package dev.rasterizer.format.webp;

/** VP8's binary arithmetic decoder (RFC 6386, section 7). */
final class BoolDecoder {
  /** The place of the byte that is compared with the range; the sign bit stays clear. */
  private static final int WINDOW_SHIFT = 55;

  /** For each range, the shift that brings it to at least 128. */
  private static final byte[] NORMALIZING_SHIFTS = new byte[256];

  static {
    for (int range = 1; range < 256; range++) {
      NORMALIZING_SHIFTS[range] = (byte) (Integer.numberOfLeadingZeros(range) - 24);
    }
  }

  private final WebpChunk partition;
  private final byte[] bytes;
  private final int end;

  private int at;
  private boolean isOverrun;
  private long value;
  private int range = 255;

  /** How many bits of the value are loaded below the compared byte. */
  private int spareBits = -8;

  BoolDecoder(WebpChunk partition) {
    this.partition = partition;
    this.bytes = partition.bytes;
    this.at = partition.start;
    this.end = partition.end;
    load();
  }

  /**
   * Reads a value whose chance of being false is the low byte of {@code probability}, in 256ths.
   */
  boolean bool(int probability) {
    if (spareBits < 0) {
      load();
    }
    int split = 1 + (((range - 1) * (probability & 0xff)) >> 8);
    long above = value - ((long) split << WINDOW_SHIFT);
    if (above < 0) {
      narrow(value, split, shiftOf(split));
      return false;
    }
    narrow(above, range - split, shiftOf(range - split));
    return true;
  }

  /** Reads a bit with no branch on its value, which is quicker when it is hard to predict. */
  int bit(int probability) {
    if (spareBits < 0) {
      load();
    }
    int split = 1 + (((range - 1) * probability) >> 8);
    long threshold = (long) split << WINDOW_SHIFT;
    long isOne = ~(value - threshold) >> 63;
    int kept = split + ((range - 2 * split) & (int) isOne);
    narrow(value - (threshold & isOne), kept, shiftOf(kept));
    return (int) -isOne;
  }

  boolean flag() {
    return bool(128);
  }

  int unsigned(int bits) {
    int number = 0;
    for (int i = 0; i < bits; i++) {
      number = 2 * number + bit(128);
    }
    return number;
  }

  /** Reads a flag and, if it is set, a magnitude and a sign. */
  int optionalSigned(int bits) {
    if (!flag()) {
      return 0;
    }
    int magnitude = unsigned(bits);
    return flag() ? -magnitude : magnitude;
  }

  /** Refuses the file if more has been read than the partition holds. */
  void checkNotOverrun() {
    if (isOverrun) {
      throw partition.shortage();
    }
  }

  private static int shiftOf(int range) {
    return NORMALIZING_SHIFTS[range & 0xff];
  }

  private void narrow(long newValue, int newRange, int shift) {
    value = newValue << shift;
    range = newRange << shift;
    spareBits -= shift;
  }

  /** Zeros follow the end of the partition. */
  private void load() {
    int count = Math.min(6, end - at);
    long loaded = 0;
    for (int i = 0; i < count; i++) {
      loaded = (loaded << 8) | (bytes[at++] & 0xff);
    }
    isOverrun = count == 0;
    spareBits += 8 * Math.max(1, count);
    value |= loaded << (WINDOW_SHIFT - spareBits);
  }
}
