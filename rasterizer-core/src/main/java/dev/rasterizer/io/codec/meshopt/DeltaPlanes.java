package dev.rasterizer.io.codec.meshopt;

import java.util.Arrays;

/**
 * Reads the four "data blocks" of one attribute channel. Each holds one byte of every element's
 * delta, in groups of 16 that are packed at 0, 1, 2, 4 or 8 bits.
 */
final class DeltaPlanes {
  static final int MOST_ELEMENTS = 256;
  static final int GROUP = 16;

  private static final int[] VERSION_0_WIDTHS = {0, 2, 4, 8};
  private static final int[] NARROW_WIDTHS = {0, 1, 2, 4};
  private static final int[] WIDE_WIDTHS = {1, 2, 4, 8};

  private final MeshoptStream stream;
  private final int[] deltas = new int[MOST_ELEMENTS];

  DeltaPlanes(MeshoptStream stream) {
    this.stream = stream;
  }

  /** Returns a delta for each element, in an array that the next call reuses. */
  int[] readVersion0(int count) {
    Arrays.fill(deltas, 0);
    for (int shift = 0; shift < 32; shift += 8) {
      groups(count, VERSION_0_WIDTHS, shift);
    }
    return deltas;
  }

  /** As for version 0, but two bits of {@code controls} say how each plane is stored. */
  int[] readVersion1(int count, int controls) {
    Arrays.fill(deltas, 0);
    for (int shift = 0; shift < 32; shift += 8, controls >>= 2) {
      switch (controls & 3) {
        case 0 -> groups(count, NARROW_WIDTHS, shift);
        case 1 -> groups(count, WIDE_WIDTHS, shift);
        case 3 -> literals(0, count, shift);
        default -> {} // The plane is all zeros.
      }
    }
    return deltas;
  }

  private void groups(int count, int[] widths, int shift) {
    int groups = (count + GROUP - 1) / GROUP;
    int headers = stream.take((groups + 3) / 4);
    for (int group = 0; group < groups; group++) {
      int width = widths[(stream.bytes[headers + group / 4] >> (2 * (group % 4))) & 3];
      if (width == 8) {
        literals(group * GROUP, GROUP, shift);
      } else if (width > 0) {
        packed(group * GROUP, width, shift);
      }
    }
  }

  private void literals(int first, int count, int shift) {
    byte[] bytes = stream.bytes;
    int start = stream.take(count);
    for (int i = 0; i < count; i++) {
      deltas[first + i] |= (bytes[start + i] & 0xFF) << shift;
    }
  }

  /** A value of all ones stands for the next of the whole bytes that follow the group. */
  private void packed(int first, int width, int shift) {
    byte[] bytes = stream.bytes;
    int start = stream.take(width * GROUP / 8);
    int escapes = stream.position;
    int sentinel = (1 << width) - 1;
    // Single bits fill a byte from its low end, and wider values from its high end.
    int mirror = width == 1 ? 0 : 8 - width;
    for (int i = 0, bit = 0; i < GROUP; i++, bit += width) {
      int value = (bytes[start + (bit >> 3)] >> ((bit & 7) ^ mirror)) & sentinel;
      if (value == sentinel) {
        value = bytes[escapes++] & 0xFF;
      }
      deltas[first + i] |= value << shift;
    }
    stream.position = escapes;
  }
}
