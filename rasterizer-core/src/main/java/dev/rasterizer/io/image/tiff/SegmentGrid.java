package dev.rasterizer.io.image.tiff;

import dev.rasterizer.model.image.DeclaredSize;
import java.nio.ByteBuffer;

/** The strips or tiles that a picture is cut into, and where in the file each lies. */
final class SegmentGrid {
  private static final int SEPARATE_PLANES = 2;

  /** A segment's size in pixels. Tiles overhang the picture; the last strip may be shorter. */
  final int width;

  final int height;
  final int across;
  final int down;
  final int planes;

  /** The samples that a pixel has in one plane. */
  final int samples;

  private final TiffDirectory directory;
  private final TiffTag offsets;
  private final TiffTag byteCounts;
  private final boolean tiled;
  private final int pictureHeight;
  private final int bits;

  SegmentGrid(TiffDirectory directory, DeclaredSize size, TiffPixelFormat format, int maxSide) {
    this.directory = directory;
    pictureHeight = size.height();
    bits = format.type().bits();
    tiled = directory.has(TiffTag.TILE_WIDTH);
    if (tiled) {
      width = directory.integer(TiffTag.TILE_WIDTH);
      height = directory.integer(TiffTag.TILE_LENGTH);
      if (Math.min(width, height) < 1 || Math.max(width, height) > maxSide) {
        throw directory.damaged("its tiles are " + width + "x" + height + " pixels");
      }
    } else {
      int rows = directory.integerOr(TiffTag.ROWS_PER_STRIP, 0);
      width = size.width();
      height = rows == 0 ? size.height() : Math.min(rows, size.height());
    }
    across = (size.width() - 1) / width + 1;
    down = (size.height() - 1) / height + 1;
    boolean planar = directory.integerOr(TiffTag.PLANAR_CONFIGURATION, 1) == SEPARATE_PLANES;
    planes = planar ? format.samples() : 1;
    samples = format.samples() / planes;
    // Some old programs list tiles in the fields that are meant for strips.
    boolean tileFields = directory.has(TiffTag.TILE_OFFSETS);
    offsets = tileFields ? TiffTag.TILE_OFFSETS : TiffTag.STRIP_OFFSETS;
    byteCounts = tileFields ? TiffTag.TILE_BYTE_COUNTS : TiffTag.STRIP_BYTE_COUNTS;
  }

  int rowBytes() {
    return (int) (((long) width * samples * bits + 7) / 8);
  }

  /** Returns how many rows are stored in each segment of a row of the grid. */
  int storedRows(int gridRow) {
    return tiled ? height : Math.min(height, pictureHeight - gridRow * height);
  }

  long expandedBytes() {
    return (long) rowBytes() * across * planes * (tiled ? (long) down * height : pictureHeight);
  }

  /**
   * Refuses a file whose segments cover the same bytes over and over, since reading it would take
   * time out of proportion to its size. Segments with equal pixels may share theirs.
   */
  void checkOverlap() {
    long allowed = 2 * expandedBytes() + (long) (planes + 16) * directory.fileBytes();
    for (long index = 0; index < (long) across * down * planes; index++) {
      allowed -= data(index).remaining();
      if (allowed < 0) {
        throw directory.damaged("its strips or tiles overlap");
      }
    }
  }

  ByteBuffer data(int plane, int gridColumn, int gridRow) {
    return data(((long) plane * down + gridRow) * across + gridColumn);
  }

  private ByteBuffer data(long index) {
    long offset = directory.value(offsets, index);
    if (offset == 0) {
      throw directory.damaged("strip or tile " + index + " was never written");
    }
    // Like libtiff, do without the counts where they are missing or cannot matter.
    boolean plain = directory.integerOr(TiffTag.COMPRESSION, 1) == 1;
    long count = plain || !directory.has(byteCounts) ? 0 : directory.value(byteCounts, index);
    long most = plain ? (long) rowBytes() * height : 2L * rowBytes() * height + 1024;
    return directory.slice(offset, count == 0 ? most : count);
  }
}
