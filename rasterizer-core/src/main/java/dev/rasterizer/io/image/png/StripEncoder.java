package dev.rasterizer.io.image.png;

import dev.rasterizer.io.codec.deflate.BlockWriter;
import dev.rasterizer.io.codec.deflate.SymbolCounts;

/**
 * One thread's workspace for turning strips of rows into IDAT chunks that stand alone. A pixel is
 * handled as one word, with its first byte at the top and zeros below its last.
 */
final class StripEncoder {
  /** The filters that work on whole words. Paeth would save a little, and slow every reader. */
  private static final int[] FILTERS = {RowFilters.UP, RowFilters.SUB, RowFilters.NONE};

  private static final int TRIAL_ROWS = 4;
  private static final int TOP_BITS = 0x80808080;

  private final int width;
  private final int pixelBytes;
  private final int[] zeros;
  private final int[] filtered;
  private final PixelMatcher matcher;
  private final int[] row;
  private final int[] neighbours;

  /** A finished chunk, and the sum of the bytes that it inflates to. */
  static final class Strip {
    final byte[] chunk;
    final Adler adler;

    Strip(byte[] chunk, Adler adler) {
      this.chunk = chunk;
      this.adler = adler;
    }
  }

  StripEncoder(PngHeader header, int maxRows) {
    this.width = header.width();
    this.pixelBytes = header.bytesOf(1);
    this.zeros = new int[width];
    this.row = new int[width];
    this.neighbours = new int[width];
    this.filtered = new int[maxRows * width];
    this.matcher = new PixelMatcher(filtered, width, pixelBytes);
  }

  Strip encode(int[] pixels, int firstRow, int rows) {
    int filter = bestFilter(pixels, firstRow, rows);
    SymbolCounts counts = new SymbolCounts();
    matcher.restart(triesFor(filter));
    Adler adler = new Adler();
    for (int y = 0; y < rows; y++) {
      int rowFilter = filterOfRow(filter, y);
      filter(rowFilter, pixels, firstRow + y, y);
      counts.addLiterals(rowFilter << 24, 1);
      matcher.matchRow(y, counts);
      adler.addByte(rowFilter);
      adler.addWords(filtered, y * width, width, pixelBytes);
    }
    BlockWriter block = new BlockWriter(counts);
    for (int y = 0, step = 0; y < rows; y++) {
      block.putLiterals(filterOfRow(filter, y) << 24, 1);
      step = matcher.writeRow(y, step, block);
    }
    return new Strip(Chunks.frame(Chunks.DATA, block.finish()), adler);
  }

  /** The row above a strip may be gone by the time the strip is encoded. */
  private static int filterOfRow(int filter, int y) {
    return filter == RowFilters.UP && y == 0 ? RowFilters.SUB : filter;
  }

  /** Unfiltered gradients repeat at length, but only in some of the rows above. */
  private static int triesFor(int filter) {
    return filter == RowFilters.NONE ? 5 : 1;
  }

  private int bestFilter(int[] pixels, int firstRow, int rows) {
    int best = FILTERS[0];
    if (rows < 2 * TRIAL_ROWS) {
      return best;
    }
    long fewestBits = Long.MAX_VALUE;
    for (int filter : FILTERS) {
      long bits = trial(filter, pixels, firstRow + rows / 2);
      if (bits < fewestBits) {
        fewestBits = bits;
        best = filter;
      }
    }
    return best;
  }

  /** Returns the cost of one row, once a few above it have given the matcher something to find. */
  private long trial(int filter, int[] pixels, int firstRow) {
    matcher.restart(triesFor(filter));
    SymbolCounts counts = new SymbolCounts();
    // Only unfiltered rows gain much from more than the one above.
    for (int y = filter == RowFilters.NONE ? 0 : TRIAL_ROWS - 2; y < TRIAL_ROWS; y++) {
      counts = new SymbolCounts();
      filter(filter, pixels, firstRow + y, y);
      matcher.matchRow(y, counts);
    }
    return counts.estimateBits();
  }

  /** Copying to arrays that share an index lets the subtraction be vectorized. */
  private void filter(int filter, int[] pixels, int sourceRow, int stripRow) {
    int at = sourceRow * width;
    System.arraycopy(pixels, at, row, 0, width);
    if (filter == RowFilters.UP) {
      System.arraycopy(pixels, at - width, neighbours, 0, width);
    } else if (filter == RowFilters.SUB) {
      neighbours[0] = 0;
      System.arraycopy(pixels, at, neighbours, 1, width - 1);
    }
    subtract(row, filter == RowFilters.NONE ? zeros : neighbours, pixelBytes);
    System.arraycopy(row, 0, filtered, stripRow * width, width);
  }

  /** Subtracts byte from byte, and moves the result from 0xAARRGGBB into the file's order. */
  private static void subtract(int[] row, int[] neighbours, int pixelBytes) {
    int alphaMask = pixelBytes == 4 ? 0xff : 0;
    for (int x = 0; x < row.length; x++) {
      int a = row[x];
      int b = neighbours[x];
      // Setting each top bit first keeps a borrow from crossing into the next byte.
      int difference = ((a | TOP_BITS) - (b & ~TOP_BITS)) ^ ((a ^ ~b) & TOP_BITS);
      row[x] = (difference << 8) | ((difference >>> 24) & alphaMask);
    }
  }
}
