package dev.rasterizer.io.image.tiff;

import dev.rasterizer.io.codec.lzw.LzwDecoder;
import dev.rasterizer.io.codec.zstd.ZstdDecoder;
import dev.rasterizer.io.file.Expansion;
import dev.rasterizer.io.image.jpeg.JpegReader;
import dev.rasterizer.io.image.jpeg.JpegSamples;
import dev.rasterizer.io.image.tiff.SubsampledRows.Block;
import dev.rasterizer.model.image.DeclaredSize;
import java.nio.ByteBuffer;

/** Opens a file's strips or tiles with the right decompressor. */
final class SegmentDecoder {
  private static final int LOW_BIT_FIRST = 2;

  /** JPEG's largest coded unit, to a whole number of which an encoder may pad a strip. */
  private static final int JPEG_PADDING = 32;

  /** All the tables that JPEG allows take under 3 KB. They are read again for each segment. */
  private static final int MOST_TABLE_BYTES = 8192;

  private final TiffDirectory directory;
  private final TiffCompression compression;
  private final SegmentGrid grid;
  private final boolean jpegGivesRgb;
  private final Block chroma;

  SegmentDecoder(
      TiffDirectory directory,
      TiffCompression compression,
      TiffPixelFormat format,
      SegmentGrid grid) {
    this.directory = directory;
    this.compression = compression;
    this.grid = grid;
    boolean ycbcr = format.photometric() == Photometric.YCBCR;
    boolean jpeg = compression == TiffCompression.JPEG;
    jpegGivesRgb = ycbcr && jpeg && grid.samples == 3;
    chroma = ycbcr && !jpegGivesRgb ? Block.of(directory) : Block.SINGLE;
    int bits = format.type().bits();
    if ((jpeg || ycbcr) && !format.type().isByte()) {
      throw directory.unsupported(bits + "-bit " + (jpeg ? "JPEG" : "YCbCr"));
    }
    if (isSubsampled() && grid.samples != 3) {
      throw directory.unsupported("subsampled YCbCr in planes or with alpha");
    }
    if (compression.isFax() && bits * grid.samples != 1) {
      throw directory.damaged("it has CCITT compression but more than one bit a pixel");
    }
  }

  /** Returns whether the file's YCbCr is already RGB in the rows. */
  boolean givesRgb() {
    return jpegGivesRgb;
  }

  boolean isSubsampled() {
    return !chroma.equals(Block.SINGLE);
  }

  /** Returns the size below which the file cannot be whole. */
  long leastBytes() {
    return grid.expandedBytes() / compression.greatestRatio / (isSubsampled() ? 3 : 1);
  }

  SegmentRows open(int plane, int gridColumn, int gridRow) {
    ByteBuffer data = grid.data(plane, gridColumn, gridRow);
    int rows = grid.storedRows(gridRow);
    if (!isSubsampled()) {
      return expand(data, (long) grid.rowBytes() * rows);
    }
    int unitRows = (rows - 1) / chroma.height() + 1;
    return new SubsampledRows(
        expand(data, (long) chroma.rowBytes(grid.width) * unitRows), chroma, grid.width);
  }

  private SegmentRows expand(ByteBuffer stored, long expandedBytes) {
    boolean reversed = directory.integerOr(TiffTag.FILL_ORDER, 1) == LOW_BIT_FIRST;
    ByteBuffer data = reversed ? withBitsReversed(stored) : stored;
    return switch (compression) {
      case NONE -> new PlainRows(data);
      case PACK_BITS -> new PackBitsRows(data);
      case LZW -> lzw(data)::read;
      case DEFLATE -> new DeflateRows(data, directory);
      case ZSTANDARD -> zstandard(data, expandedBytes);
      case JPEG -> jpeg(stored);
      case MODIFIED_HUFFMAN, GROUP_3, GROUP_4 ->
          new FaxRows(data, compression, grid.width, directory);
    };
  }

  /** A stream starts with a clear code, which shows how its codes are packed. */
  private LzwDecoder lzw(ByteBuffer data) {
    boolean old = data.limit() >= 2 && data.get(0) == 0 && (data.get(1) & 1) != 0;
    LzwDecoder.Packing packing = old ? LzwDecoder.Packing.GIF : LzwDecoder.Packing.TIFF;
    return new LzwDecoder(data, packing, 8, directory.where());
  }

  private SegmentRows zstandard(ByteBuffer data, long expandedBytes) {
    byte[] frames = Expansion.allocate(data.remaining(), directory.where());
    data.get(frames);
    byte[] expanded =
        ZstdDecoder.decode(frames, 0, frames.length, expandedBytes, directory.where());
    return new PlainRows(ByteBuffer.wrap(expanded));
  }

  /** TIFF Technical Note 2: the shared tables, less their end marker, go before each segment. */
  private SegmentRows jpeg(ByteBuffer data) {
    ByteBuffer tables = directory.bytes(TiffTag.JPEG_TABLES);
    if (tables.limit() > MOST_TABLE_BYTES) {
      throw directory.damaged("its JPEGTables field is too long");
    }
    int end = tables.limit();
    while (end >= 2 && tables.getShort(end - 2) != (short) 0xffd9) {
      end--;
    }
    tables.limit(end >= 2 ? end - 2 : tables.limit());
    byte[] stream = Expansion.allocate((long) tables.limit() + data.limit(), directory.where());
    ByteBuffer.wrap(stream).put(tables).put(data);
    DeclaredSize largest =
        new DeclaredSize(grid.width + JPEG_PADDING, grid.height + JPEG_PADDING, directory.where());
    JpegSamples samples = JpegReader.decodeEmbedded(stream, largest, jpegGivesRgb);
    if (samples.width() < grid.width || samples.channels() != grid.samples) {
      throw directory.damaged("a JPEG in it does not match its strip or tile");
    }
    return samples::nextRow;
  }

  private ByteBuffer withBitsReversed(ByteBuffer data) {
    byte[] reversed = Expansion.allocate(data.remaining(), directory.where());
    for (int i = 0; i < reversed.length; i++) {
      reversed[i] = (byte) (Integer.reverse(data.get(i)) >>> 24);
    }
    return ByteBuffer.wrap(reversed);
  }
}
