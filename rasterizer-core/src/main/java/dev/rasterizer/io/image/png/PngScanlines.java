package dev.rasterizer.io.image.png;

import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Inflates the IDAT chunks and undoes each row's filter. */
final class PngScanlines implements AutoCloseable {
  /** Where a row's samples start. The zeros before them are the first pixel's left neighbour. */
  static final int START = 8;

  private final ChunkInput chunks;
  private final int pixelBytes;
  private final Inflater inflater = new Inflater();
  private final byte[] compressed = new byte[1 << 15];
  private byte[] row;
  private byte[] above;

  PngScanlines(ChunkInput chunks, PngHeader header) {
    this.chunks = chunks;
    this.pixelBytes = header.bytesOf(1);
    this.row = new byte[START + header.bytesOf(header.width())];
    this.above = new byte[row.length];
  }

  /** Starts an interlace pass, whose first row has nothing above it. */
  void restart() {
    Arrays.fill(row, (byte) 0);
  }

  /** Returns the next row, of {@code length} bytes from {@link #START}. The array is reused. */
  byte[] next(int length) {
    byte[] free = above;
    above = row;
    row = free;
    int end = START + length;
    inflate(START - 1, end);
    int filter = row[START - 1];
    row[START - 1] = 0;
    switch (filter) {
      case RowFilters.NONE -> {}
      case RowFilters.SUB -> addLeft(row, pixelBytes, end);
      case RowFilters.UP -> addAbove(row, above, end);
      case RowFilters.AVERAGE -> addAverage(row, above, pixelBytes, end);
      case RowFilters.PAETH -> addPaeth(row, above, pixelBytes, end);
      default -> throw chunks.damage("holds a row with the unknown filter " + (filter & 0xff));
    }
    return row;
  }

  @Override
  public void close() {
    inflater.end();
  }

  private void inflate(int from, int end) {
    try {
      int at = from + inflater.inflate(row, from, end - from);
      while (at < end) {
        refill();
        at += inflater.inflate(row, at, end - at);
      }
    } catch (DataFormatException e) {
      throw chunks.damage("cannot be inflated (" + e.getMessage() + ")");
    }
  }

  private void refill() {
    if (inflater.finished() || inflater.needsDictionary()) {
      throw chunks.damage("ends before the last row");
    }
    while (inflater.needsInput()) {
      if (chunks.remaining() == 0) {
        chunks.next();
      }
      if (chunks.type() != Chunks.DATA) {
        throw chunks.damage("comes before the last row");
      }
      inflater.setInput(compressed, 0, chunks.read(compressed));
    }
  }

  private static void addLeft(byte[] row, int step, int end) {
    for (int i = START; i < end; i++) {
      row[i] += row[i - step];
    }
  }

  private static void addAbove(byte[] row, byte[] above, int end) {
    for (int i = START; i < end; i++) {
      row[i] += above[i];
    }
  }

  private static void addAverage(byte[] row, byte[] above, int step, int end) {
    for (int i = START; i < end; i++) {
      row[i] += (byte) (((row[i - step] & 0xff) + (above[i] & 0xff)) >> 1);
    }
  }

  private static void addPaeth(byte[] row, byte[] above, int step, int end) {
    for (int i = START; i < end; i++) {
      row[i] +=
          (byte) RowFilters.paeth(row[i - step] & 0xff, above[i] & 0xff, above[i - step] & 0xff);
    }
  }
}
