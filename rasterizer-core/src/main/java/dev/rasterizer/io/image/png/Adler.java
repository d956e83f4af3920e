package dev.rasterizer.io.image.png;

/** The Adler-32 sum that ends a zlib stream, in a form whose pieces can be summed apart. */
final class Adler {
  private static final int MODULUS = 65_521;

  private long bytes;
  private long sum;

  /** The total of the values that {@link #sum} had after each byte. */
  private long runningSums;

  void addByte(int value) {
    append(1, value, value);
  }

  /** Adds the top {@code wordBytes} bytes of each word; the lower ones must be zero. */
  void addWords(int[] words, int from, int count, int wordBytes) {
    long total = 0;
    long running = 0;
    int places = 0;
    for (int i = from; i < from + count; i++) {
      int word = words[i];
      int lastTwo = ((word >> 8) & 0xff) + (word & 0xff);
      int lastThree = ((word >> 16) & 0xff) + lastTwo;
      total += (word >>> 24) + lastThree;
      running += total;
      places += lastThree + lastTwo + (word & 0xff);
    }
    // Counting a word's bytes as if all came first overstates each by its place in the word.
    append((long) count * wordBytes, total, running * wordBytes - places);
  }

  /** Adds the bytes that another sum has seen. */
  void add(Adler next) {
    append(next.bytes, next.sum, next.runningSums);
  }

  int value() {
    return (int) ((((runningSums + bytes) % MODULUS) << 16) | ((sum + 1) % MODULUS));
  }

  private void append(long moreBytes, long moreSum, long moreRunningSums) {
    runningSums = (runningSums + sum * moreBytes + moreRunningSums) % MODULUS;
    sum = (sum + moreSum) % MODULUS;
    bytes = (bytes + moreBytes) % MODULUS;
  }
}
