package dev.rasterizer.io.image.tiff;

/**
 * Turns YCbCr's data units, each a block of luma samples with one Cb and one Cr, into rows of three
 * samples a pixel: TIFF 6.0, section 21. Chroma is repeated, as libtiff does.
 */
final class SubsampledRows implements SegmentRows {
  private final SegmentRows source;
  private final Block block;
  private final byte[] units;
  private int rowsRead;

  /** The pixels that share their chroma. */
  record Block(int width, int height) {
    static final Block SINGLE = new Block(1, 1);

    static Block of(TiffDirectory directory) {
      if (!directory.has(TiffTag.YCBCR_SUBSAMPLING)) {
        return new Block(2, 2);
      }
      return new Block(side(directory, 0), side(directory, 1));
    }

    private static int side(TiffDirectory directory, int axis) {
      long side = directory.value(TiffTag.YCBCR_SUBSAMPLING, axis);
      if (side != 1 && side != 2 && side != 4) {
        throw directory.damaged("its YCbCrSubSampling is not 1, 2 or 4");
      }
      return (int) side;
    }

    int unitBytes() {
      return width * height + 2;
    }

    /** Returns the size of a row of units that is {@code pixels} wide. */
    int rowBytes(int pixels) {
      return ((pixels - 1) / width + 1) * unitBytes();
    }
  }

  SubsampledRows(SegmentRows source, Block block, int width) {
    this.source = source;
    this.block = block;
    this.units = new byte[block.rowBytes(width)];
  }

  @Override
  public boolean read(byte[] row) {
    int y = rowsRead++ % block.height();
    if (y == 0 && !source.read(units)) {
      return false;
    }
    int unitBytes = block.unitBytes();
    for (int x = 0; x < row.length / 3; x++) {
      int unit = x / block.width() * unitBytes;
      row[3 * x] = units[unit + y * block.width() + x % block.width()];
      row[3 * x + 1] = units[unit + unitBytes - 2];
      row[3 * x + 2] = units[unit + unitBytes - 1];
    }
    return true;
  }

  @Override
  public void close() {
    source.close();
  }
}
