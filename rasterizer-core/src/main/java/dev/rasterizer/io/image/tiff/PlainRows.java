package dev.rasterizer.io.image.tiff;

import java.nio.ByteBuffer;

/** Rows that lie in a buffer as they are. */
record PlainRows(ByteBuffer in) implements SegmentRows {
  @Override
  public boolean read(byte[] row) {
    if (in.remaining() < row.length) {
      return false;
    }
    in.get(row);
    return true;
  }
}
