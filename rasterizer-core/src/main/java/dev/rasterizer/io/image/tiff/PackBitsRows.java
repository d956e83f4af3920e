package dev.rasterizer.io.image.tiff;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** PackBits run lengths: TIFF 6.0, section 9. A run may carry on into the next row. */
final class PackBitsRows implements SegmentRows {
  private static final int NO_OPERATION = -128;

  private final ByteBuffer in;
  private int left;
  private boolean repeats;
  private byte repeated;

  PackBitsRows(ByteBuffer in) {
    this.in = in;
  }

  @Override
  public boolean read(byte[] row) {
    int at = 0;
    while (at < row.length) {
      if (left == 0 && !startRun()) {
        return false;
      }
      int count = Math.min(left, row.length - at);
      if (repeats) {
        Arrays.fill(row, at, at + count, repeated);
      } else if (count <= in.remaining()) {
        in.get(row, at, count);
      } else {
        return false;
      }
      at += count;
      left -= count;
    }
    return true;
  }

  private boolean startRun() {
    while (in.remaining() >= 2) {
      int header = in.get();
      if (header != NO_OPERATION) {
        left = Math.abs(header) + 1;
        repeats = header < 0;
        repeated = repeats ? in.get() : 0;
        return true;
      }
    }
    return false;
  }
}
