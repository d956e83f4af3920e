package dev.rasterizer.io.image.tiff;

import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.DeepPixels;
import dev.rasterizer.model.image.Image;
import java.util.ArrayList;
import java.util.List;

/** Decodes a TIFF's first picture, one row of one strip or tile at a time. */
public final class TiffReader {
  private final TiffDirectory directory;
  private final DeclaredSize size;
  private final TiffPixelFormat format;
  private final SegmentGrid grid;
  private final SegmentDecoder decoder;
  private final SampleUnpacker unpacker;
  private final TiffColors colors;
  private final byte[] row;

  /** The current row of each channel. */
  private final int[][] levels;

  private TiffReader(TiffDirectory directory, int maxSide) {
    this.directory = directory;
    size =
        new DeclaredSize(
            directory.integer(TiffTag.IMAGE_WIDTH),
            directory.integer(TiffTag.IMAGE_LENGTH),
            directory.where());
    size.checkSides(maxSide);
    TiffCompression compression = TiffCompression.of(directory);
    format = TiffPixelFormat.of(directory, compression);
    grid = new SegmentGrid(directory, size, format, maxSide);
    decoder = new SegmentDecoder(directory, compression, format, grid);
    unpacker = new SampleUnpacker(directory, compression, format.type(), grid);
    if (decoder.isSubsampled() && unpacker.isPredicted()) {
      throw directory.unsupported("a predictor on subsampled YCbCr");
    }
    colors = new TiffColors(directory, format, decoder.givesRgb());
    size.checkFileHolds(decoder.leastBytes(), directory.fileBytes());
    grid.checkOverlap();
    row = new byte[grid.rowBytes()];
    levels = new int[format.channels()][grid.width];
  }

  /** Decodes a picture, unless one of its sides is over {@code maxSide} pixels. */
  public static Image decode(byte[] bytes, String where, int maxSide) {
    return new TiffReader(new TiffDirectory(bytes, where), maxSide).read();
  }

  /** Decodes the same picture, but a deep one keeps the bytes for {@link Image#deepPixels}. */
  public static Image decodeInFull(byte[] bytes, String where, int maxSide) {
    TiffReader reader = new TiffReader(new TiffDirectory(bytes, where), maxSide);
    Image image = reader.read();
    return TiffDeepPixels.isDeep(reader.format)
        ? image.roundedFrom(
            () -> new TiffReader(new TiffDirectory(bytes, where), maxSide).readDeep())
        : image;
  }

  /** Takes one channel from the current row, whose {@code count} pixels belong at {@code at}. */
  private interface ChannelSink {
    void take(int channel, int sample, int at, int count);
  }

  private Image read() {
    int[] argb = size.newPixels();
    readSegments(
        (channel, sample, at, count) -> {
          unpacker.unpack(row, sample, levels[channel], count);
          if (channel == levels.length - 1) {
            colors.convert(levels, count, argb, at);
          }
        });
    return new Image(size.width(), size.height(), argb);
  }

  private DeepPixels readDeep() {
    TiffDeepPixels pixels = new TiffDeepPixels(format, size);
    readSegments(
        (channel, sample, at, count) -> {
          for (int x = 0; x < count; x++) {
            pixels.set(at + x, channel, unpacker.stored(row, sample, x));
          }
        });
    return pixels;
  }

  private void readSegments(ChannelSink sink) {
    for (int gridRow = 0; gridRow < grid.down; gridRow++) {
      for (int gridColumn = 0; gridColumn < grid.across; gridColumn++) {
        readSegment(gridColumn, gridRow, sink);
      }
    }
  }

  private void readSegment(int gridColumn, int gridRow, ChannelSink sink) {
    int left = gridColumn * grid.width;
    int top = gridRow * grid.height;
    int count = Math.min(grid.width, size.width() - left);
    List<SegmentRows> planes = new ArrayList<>();
    try {
      for (int channel = 0; channel < (grid.planes == 1 ? 1 : levels.length); channel++) {
        planes.add(decoder.open(format.sampleOf(channel), gridColumn, gridRow));
      }
      for (int y = top; y < Math.min(top + grid.height, size.height()); y++) {
        readRow(planes, y * size.width() + left, count, sink);
      }
    } finally {
      for (SegmentRows plane : planes) {
        plane.close();
      }
    }
  }

  private void readRow(List<SegmentRows> planes, int at, int count, ChannelSink sink) {
    for (int channel = 0; channel < levels.length; channel++) {
      if (channel < planes.size()) {
        if (!planes.get(channel).read(row)) {
          throw directory.endsEarly();
        }
        unpacker.undoPredictor(row);
      }
      sink.take(channel, grid.planes == 1 ? format.sampleOf(channel) : 0, at, count);
    }
  }
}
