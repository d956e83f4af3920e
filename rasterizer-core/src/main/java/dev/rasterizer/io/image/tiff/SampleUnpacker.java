package dev.rasterizer.io.image.tiff;

import java.nio.ByteOrder;

/** Undoes a row's predictor and takes its samples out as levels from 0 to 65,535. */
final class SampleUnpacker {
  private static final int NO_PREDICTOR = 1;
  private static final int HORIZONTAL = 2;
  private static final int FLOATING_POINT = 3;

  private final SampleType type;
  private final int predictor;
  private final int samplesPerPixel;
  private final int sampleBytes;

  /** Byte k of sample i, counted from its high end, is at high + i × sampleStep + k × byteStep. */
  private final int high;

  private final int sampleStep;
  private final int byteStep;

  SampleUnpacker(
      TiffDirectory directory, TiffCompression compression, SampleType type, SegmentGrid grid) {
    this.type = type;
    samplesPerPixel = grid.samples;
    sampleBytes = type.bits() / 8;
    predictor =
        compression.takesPredictor()
            ? Math.max(NO_PREDICTOR, directory.integerOr(TiffTag.PREDICTOR, NO_PREDICTOR))
            : NO_PREDICTOR;
    if (predictor > FLOATING_POINT || (isPredicted() && type.bits() % 8 != 0)) {
      throw directory.unsupported("predictor " + predictor + " on " + type.bits() + "-bit samples");
    }
    // Adobe's Technical Note 3 stores all of a row's high bytes first, then all its next bytes.
    boolean bytePlanes = predictor == FLOATING_POINT;
    boolean little = !bytePlanes && directory.order() == ByteOrder.LITTLE_ENDIAN;
    high = little ? sampleBytes - 1 : 0;
    sampleStep = bytePlanes ? 1 : sampleBytes;
    byteStep = bytePlanes ? grid.width * grid.samples : little ? -1 : 1;
  }

  boolean isPredicted() {
    return predictor != NO_PREDICTOR;
  }

  /** Turns a row of differences into the samples themselves. */
  void undoPredictor(byte[] row) {
    if (predictor == FLOATING_POINT || (predictor == HORIZONTAL && sampleBytes == 1)) {
      for (int i = samplesPerPixel; i < row.length; i++) {
        row[i] += row[i - samplesPerPixel];
      }
    } else if (predictor == HORIZONTAL) {
      for (int i = samplesPerPixel; i < row.length / sampleBytes; i++) {
        store(row, i, wholeBytes(row, i) + wholeBytes(row, i - samplesPerPixel));
      }
    }
  }

  /** Takes one sample from each of a row's first {@code count} pixels. */
  void unpack(byte[] row, int sample, int[] levels, int count) {
    if (type.isByte()) {
      for (int x = 0; x < count; x++) {
        levels[x] = (row[sample + x * samplesPerPixel] & 0xff) * 0x101;
      }
      return;
    }
    for (int x = 0; x < count; x++) {
      levels[x] = type.level(stored(row, sample, x));
    }
  }

  /** Returns the bits of one sample of a row's pixel {@code x}. */
  long stored(byte[] row, int sample, int x) {
    int index = sample + x * samplesPerPixel;
    return type.bits() % 8 == 0 ? wholeBytes(row, index) : packed(row, index);
  }

  private long wholeBytes(byte[] row, int index) {
    long value = 0;
    for (int k = 0; k < sampleBytes; k++) {
      value = value << 8 | (row[high + index * sampleStep + k * byteStep] & 0xff);
    }
    return value;
  }

  private void store(byte[] row, int index, long value) {
    for (int k = 0; k < sampleBytes; k++) {
      row[high + index * sampleStep + k * byteStep] = (byte) (value >> (8 * (sampleBytes - 1 - k)));
    }
  }

  /** Samples that do not fill their bytes are packed high bit first, in either byte order. */
  private int packed(byte[] row, int index) {
    int start = index * type.bits();
    int end = start + type.bits();
    int value = 0;
    for (int at = start >> 3; at <= (end - 1) >> 3; at++) {
      value = value << 8 | (row[at] & 0xff);
    }
    return (value >> (-end & 7)) & ((1 << type.bits()) - 1);
  }
}
