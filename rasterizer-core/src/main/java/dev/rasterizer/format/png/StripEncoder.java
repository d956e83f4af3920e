package dev.rasterizer.format.png;

import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/** One thread's workspace for turning strips of rows into IDAT chunks that stand alone. */
final class StripEncoder implements AutoCloseable {
  private final int width;
  private final int pixelBytes;
  private final int[] differences;
  private final byte[] filtered;
  private final Deflater deflater = new Deflater(2, true);
  private byte[] compressed;

  /** A finished chunk, with the Adler-32 sum and the number of the bytes that it inflates to. */
  static final class Strip {
    final byte[] chunk;
    final int adler;
    final int inflatedBytes;

    Strip(byte[] chunk, int adler, int inflatedBytes) {
      this.chunk = chunk;
      this.adler = adler;
      this.inflatedBytes = inflatedBytes;
    }
  }

  StripEncoder(Header header, int maxRows) {
    this.width = header.width();
    this.pixelBytes = header.bytesOf(1);
    this.differences = new int[width];
    this.filtered = new byte[maxRows * (1 + width * pixelBytes)];
    this.compressed = new byte[filtered.length / 4 + 64];
  }

  Strip encode(int[] pixels, int firstRow, int rows) {
    int length = 0;
    for (int row = 0; row < rows; row++) {
      int at = (firstRow + row) * width;
      if (row == 0) {
        filtered[length] = RowFilters.NONE;
        System.arraycopy(pixels, at, differences, 0, width);
      } else {
        filtered[length] = RowFilters.UP;
        for (int x = 0; x < width; x++) {
          int a = pixels[at + x];
          int b = pixels[at + x - width];
          differences[x] = ((a | 0x80808080) - (b & 0x7f7f7f7f)) ^ ((a ^ ~b) & 0x80808080);
        }
      }
      length++;
      for (int x = 0; x < width; x++) {
        int pixel = differences[x];
        if (pixelBytes > 2) {
          filtered[length++] = (byte) (pixel >> 16);
        }
        filtered[length++] = (byte) (pixel >> 8);
        filtered[length++] = (byte) pixel;
        if (pixelBytes == 4) {
          filtered[length++] = (byte) (pixel >> 24);
        }
      }
    }
    Adler32 adler = new Adler32();
    adler.update(filtered, 0, length);
    int size = deflate(length);
    return new Strip(Chunks.frame(Chunks.DATA, compressed, size), (int) adler.getValue(), length);
  }

  @Override
  public void close() {
    deflater.end();
  }

  private int deflate(int length) {
    deflater.reset();
    deflater.setInput(filtered, 0, length);
    int size = 0;
    while (true) {
      size += deflater.deflate(compressed, size, compressed.length - size, Deflater.SYNC_FLUSH);
      if (size < compressed.length) {
        return size;
      }
      compressed = Arrays.copyOf(compressed, 2 * size);
    }
  }
}
