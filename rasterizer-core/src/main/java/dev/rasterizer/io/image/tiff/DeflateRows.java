package dev.rasterizer.io.image.tiff;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** A zlib stream. */
final class DeflateRows implements SegmentRows {
  private final Inflater inflater = new Inflater();
  private final TiffDirectory directory;

  DeflateRows(ByteBuffer in, TiffDirectory directory) {
    this.directory = directory;
    inflater.setInput(in);
  }

  @Override
  public boolean read(byte[] row) {
    try {
      int at = 0;
      while (at < row.length) {
        int count = inflater.inflate(row, at, row.length - at);
        if (count == 0) {
          return false;
        }
        at += count;
      }
      return true;
    } catch (DataFormatException e) {
      throw directory.damaged("its Deflate data cannot be expanded");
    }
  }

  @Override
  public void close() {
    inflater.end();
  }
}
