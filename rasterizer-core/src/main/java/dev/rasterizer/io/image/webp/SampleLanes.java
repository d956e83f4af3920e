package dev.rasterizer.io.image.webp;

/**
 * Arithmetic on four samples at once. A {@code long} has four lanes of 16 bits, and the lowest is
 * the leftmost sample, so it holds one row of a subblock. Lanes may go negative in a sum: the
 * borrows cancel once a bias makes every lane positive again. These methods are kept short enough
 * for the quick compiler to inline.
 */
final class SampleLanes {
  /** One in each lane: multiply by it to put a number in all four. */
  static final long EACH = 0x0001_0001_0001_0001L;

  static final long BYTES = 0xff * EACH;
  static final long SIGNS = EACH << 15;

  static final long EVEN_LANES = 0x0000_ffff_0000_ffffL;

  private SampleLanes() {}

  static long of(long first, long second, long third, long fourth) {
    return first + (second << 16) + (third << 32) + (fourth << 48);
  }

  static long lane(long lanes, int index) {
    return (lanes >>> (16 * index)) & 0xffff;
  }

  static int sum(long lanes) {
    return (int) ((lanes * EACH) >>> 48);
  }

  /** Returns four of the eight lanes of two neighbours, after skipping from 1 to 3. */
  static long window(long left, long right, int skip) {
    return (left >>> (16 * skip)) | (right << (64 - 16 * skip));
  }

  /** Returns 0x7fff in the lanes whose top bit is set, and 0 in the others. */
  static long maskOf(long lanes) {
    long signs = lanes & SIGNS;
    return signs - (signs >>> 15);
  }

  static long select(long mask, long ifSet, long ifClear) {
    return ((ifSet ^ ifClear) & mask) ^ ifClear;
  }

  static long distance(long a, long b) {
    long swap = (a ^ b) & maskOf(a - b + SIGNS);
    return (b ^ swap) - (a ^ swap);
  }

  /** Brings signed lanes into the range from 0 to 255. */
  static long clamp(long lanes) {
    return (lanes & ~BYTES) == 0 ? lanes : clampEach(lanes);
  }

  /** Clamps four rows, with one test for the usual case, and stores them from {@code at} on. */
  static void storeClamped(long[] samples, int at, long a, long b, long c, long d) {
    if (((a | b | c | d) & ~BYTES) == 0) {
      store(samples, at, a, b, c, d);
    } else {
      store(samples, at, clampEach(a), clampEach(b), clampEach(c), clampEach(d));
    }
  }

  static void store(long[] samples, int at, long a, long b, long c, long d) {
    samples[at] = a;
    samples[at + 3] = d;
    samples[at + 1] = b;
    samples[at + 2] = c;
  }

  /** Copies a block of 4×4 samples, with its rows turned into columns. */
  static void transpose(long[] from, int at, long[] to, int toAt) {
    long a = from[at];
    long d = from[at + 3];
    long b = from[at + 1];
    long c = from[at + 2];
    long upper = ((a >>> 16) ^ b) & EVEN_LANES;
    long lower = ((c >>> 16) ^ d) & EVEN_LANES;
    a ^= upper << 16;
    b ^= upper;
    c ^= lower << 16;
    d ^= lower;
    long even = ((a >>> 32) ^ c) & 0xffff_ffffL;
    long odd = ((b >>> 32) ^ d) & 0xffff_ffffL;
    store(to, toAt, a ^ (even << 32), b ^ (odd << 32), c ^ even, d ^ odd);
  }

  /** Does what {@link #clamp} does, with no branch. */
  static long clampEach(long lanes) {
    long positive = (lanes + SIGNS) & maskOf(lanes + SIGNS);
    return (positive | maskOf(positive + 0x7f00 * EACH)) & BYTES;
  }
}
