package dev.rasterizer.io.image.tiff;

import dev.rasterizer.model.image.DeclaredSize;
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

  private Image read() {
    int[] argb = size.newPixels();
    for (int gridRow = 0; gridRow < grid.down; gridRow++) {
      for (int gridColumn = 0; gridColumn < grid.across; gridColumn++) {
        readSegment(gridColumn, gridRow, argb);
      }
    }
    return new Image(size.width(), size.height(), argb);
  }

  private void readSegment(int gridColumn, int gridRow, int[] argb) {
    int left = gridColumn * grid.width;
    int top = gridRow * grid.height;
    int count = Math.min(grid.width, size.width() - left);
    List<SegmentRows> planes = new ArrayList<>();
    try {
      for (int channel = 0; channel < (grid.planes == 1 ? 1 : levels.length); channel++) {
        planes.add(decoder.open(format.sampleOf(channel), gridColumn, gridRow));
      }
      for (int y = top; y < Math.min(top + grid.height, size.height()); y++) {
        readRow(planes, count);
        colors.convert(levels, count, argb, y * size.width() + left);
      }
    } finally {
      for (SegmentRows plane : planes) {
        plane.close();
      }
    }
  }

  private void readRow(List<SegmentRows> planes, int count) {
    for (int channel = 0; channel < levels.length; channel++) {
      if (channel < planes.size()) {
        if (!planes.get(channel).read(row)) {
          throw directory.endsEarly();
        }
        unpacker.undoPredictor(row);
      }
      int sample = grid.planes == 1 ? format.sampleOf(channel) : 0;
      unpacker.unpack(row, sample, levels[channel], count);
    }
  }
}
