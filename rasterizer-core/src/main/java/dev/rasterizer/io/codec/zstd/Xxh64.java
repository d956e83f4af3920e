package dev.rasterizer.io.codec.zstd;

/** Yann Collet's XXH64 hash with a seed of 0. Its low half is a frame's checksum. */
final class Xxh64 {
  private static final long PRIME_1 = 0x9E3779B185EBCA87L;
  private static final long PRIME_2 = 0xC2B2AE3D27D4EB4FL;
  private static final long PRIME_3 = 0x165667B19E3779F9L;
  private static final long PRIME_4 = 0x85EBCA77C2B2AE63L;
  private static final long PRIME_5 = 0x27D4EB2F165667C5L;
  private static final int STRIPE_BYTES = 32;

  private Xxh64() {}

  static long hash(byte[] bytes, int start, int end) {
    int length = end - start;
    int at = end - length % STRIPE_BYTES;
    long hash = (at > start ? stripes(bytes, start, at) : PRIME_5) + length;
    for (; end - at >= 8; at += 8) {
      hash = Long.rotateLeft(hash ^ round(0, ZstdInput.longAt(bytes, at)), 27) * PRIME_1 + PRIME_4;
    }
    if (end - at >= 4) {
      long word = 0;
      for (int shift = 0; shift < 32; shift += 8) {
        word |= (bytes[at++] & 0xFFL) << shift;
      }
      hash = Long.rotateLeft(hash ^ (word * PRIME_1), 23) * PRIME_2 + PRIME_3;
    }
    for (; at < end; at++) {
      hash = Long.rotateLeft(hash ^ ((bytes[at] & 0xFF) * PRIME_5), 11) * PRIME_1;
    }
    hash = (hash ^ (hash >>> 33)) * PRIME_2;
    hash = (hash ^ (hash >>> 29)) * PRIME_3;
    return hash ^ (hash >>> 32);
  }

  private static long stripes(byte[] bytes, int start, int end) {
    long[] lanes = {PRIME_1, PRIME_2, 0, -PRIME_1};
    lanes[0] += PRIME_2;
    for (int at = start; at < end; at += STRIPE_BYTES) {
      stripe(lanes, bytes, at);
    }
    long hash =
        Long.rotateLeft(lanes[0], 1)
            + Long.rotateLeft(lanes[1], 7)
            + Long.rotateLeft(lanes[2], 12)
            + Long.rotateLeft(lanes[3], 18);
    for (long lane : lanes) {
      hash = (hash ^ round(0, lane)) * PRIME_1 + PRIME_4;
    }
    return hash;
  }

  private static void stripe(long[] lanes, byte[] bytes, int at) {
    for (int lane = 0; lane < 4; lane++) {
      lanes[lane] = round(lanes[lane], ZstdInput.longAt(bytes, at + 8 * lane));
    }
  }

  private static long round(long lane, long input) {
    return Long.rotateLeft(lane + input * PRIME_2, 31) * PRIME_1;
  }
}
