package dev.rasterizer.io.image.webp;

/** VP8's binary arithmetic decoder (RFC 6386, section 7). */
final class BoolDecoder {
  private static final int LOADED_BYTES = 7;

  /** For each range, the shift that fills its byte, and the range after that shift. */
  private static final byte[] SHIFTS = new byte[256];

  private static final int[] SHIFTED_RANGES = new int[256];

  static {
    for (int range = 0; range < 255; range++) {
      SHIFTS[range] = (byte) (Integer.numberOfLeadingZeros(range + 1) - 24);
      SHIFTED_RANGES[range] = ((range + 1) << SHIFTS[range]) - 1;
    }
  }

  private final WebpChunk partition;
  private final byte[] bytes;
  private final int end;

  private int at;
  private boolean isOverrun;
  private long value;

  /** One less than the specification's range. */
  private int range = 254;

  /** How many bits of the value are loaded below the byte that is compared with the range. */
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
    long window = window();
    int split = (range * (probability & 0xff)) >> 8;
    if (window <= split) {
      narrow(split);
      return false;
    }
    value -= (split + 1L) << spareBits;
    narrow(range - split - 1);
    return true;
  }

  /** Reads a bit with no branch on its value, which is quicker when it is hard to predict. */
  int bit(int probability) {
    long window = window();
    int split = (range * probability) >> 8;
    int isOne = (int) ((split - window) >> 63);
    value -= (long) ((split + 1) & isOne) << spareBits;
    narrow(split + ((range - 2 * split - 1) & isOne));
    return -isOne;
  }

  /** Reads the sign of a coefficient. At even odds the range halves, so the shift is always 1. */
  int signed(int magnitude) {
    int window = (int) window();
    int split = range >> 1;
    int isNegative = (split - window) >> 31;
    value -= (long) ((split + 1) & isNegative) << spareBits;
    range = (range + isNegative) | 1;
    spareBits--;
    return (magnitude ^ isNegative) - isNegative;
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

  /** Only in a damaged partition is this more than a byte; it is then cut as libwebp cuts it. */
  private long window() {
    if (spareBits < 0) {
      load();
    }
    return (value >>> spareBits) & 0xffff_ffffL;
  }

  private void narrow(int newRange) {
    range = SHIFTED_RANGES[newRange & 0xff];
    spareBits -= SHIFTS[newRange & 0xff];
  }

  /** Zeros follow the end of the partition. */
  private void load() {
    if (end - at > LOADED_BYTES) {
      for (int i = 0; i < LOADED_BYTES; i++) {
        value = (value << 8) | (bytes[at + i] & 0xff);
      }
      at += LOADED_BYTES;
      spareBits += 8 * LOADED_BYTES;
    } else {
      isOverrun = at == end;
      value = (value << 8) | (isOverrun ? 0 : bytes[at++] & 0xff);
      spareBits += 8;
    }
  }
}
