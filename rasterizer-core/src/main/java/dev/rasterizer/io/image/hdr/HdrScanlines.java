package dev.rasterizer.io.image.hdr;

import dev.rasterizer.error.InputException;

/** Unpacks scanlines, each of which may be flat or in either run-length form. */
final class HdrScanlines {
  private final byte[] bytes;
  private final String where;
  private final int length;
  private final byte[] line;
  private int position;
  private int number;

  HdrScanlines(byte[] bytes, HdrHeader header, String where) {
    this.bytes = bytes;
    this.where = where;
    length = header.along().size();
    line = new byte[4 * length];
    position = header.end();
  }

  /** Returns three mantissas and an exponent per pixel, in an array that the next call reuses. */
  byte[] next() {
    number++;
    require(4);
    if (length >= 8
        && bytes[position] == 2
        && bytes[position + 1] == 2
        && bytes[position + 2] >= 0) {
      readChannels();
    } else {
      readPixels();
    }
    return line;
  }

  /** The newer form: a marker with the length, then the runs of each channel in turn. */
  private void readChannels() {
    int declared = bytes[position + 2] << 8 | (bytes[position + 3] & 0xff);
    if (declared != length) {
      throw fault("it has " + declared + " pixels, but the header says " + length);
    }
    position += 4;
    for (int channel = 0; channel < 4; channel++) {
      int pixel = 0;
      while (pixel < length) {
        pixel += readRun(channel, pixel);
      }
    }
  }

  private int readRun(int channel, int pixel) {
    require(1);
    int code = bytes[position++] & 0xff;
    boolean repeats = code > 128;
    int count = repeats ? code - 128 : code;
    if (count == 0 || count > length - pixel) {
      throw fault("a run of " + count + " pixels does not fit");
    }
    int stored = repeats ? 1 : count;
    require(stored);
    int step = repeats ? 0 : 1;
    for (int i = 0; i < count; i++) {
      line[4 * (pixel + i) + channel] = bytes[position + i * step];
    }
    position += stored;
    return count;
  }

  /**
   * The flat and older forms: whole pixels, where (1, 1, 1, n) repeats the one before. Markers in a
   * row are the bytes of one count, lowest first.
   */
  private void readPixels() {
    int pixel = 0;
    int shift = 0;
    while (pixel < length) {
      require(4);
      if (bytes[position] == 1 && bytes[position + 1] == 1 && bytes[position + 2] == 1) {
        pixel += repeat(pixel, (long) (bytes[position + 3] & 0xff) << shift);
        shift = Math.min(shift + 8, 32);
      } else {
        System.arraycopy(bytes, position, line, 4 * pixel++, 4);
        shift = 0;
      }
      position += 4;
    }
  }

  private int repeat(int pixel, long count) {
    if (pixel == 0 && number == 1) {
      throw fault("a run has no pixel to repeat");
    }
    if (count > length - pixel) {
      throw fault("a run of " + count + " pixels does not fit");
    }
    int previous = (pixel + length - 1) % length;
    for (int i = 0; i < count; i++) {
      System.arraycopy(line, 4 * previous, line, 4 * (pixel + i), 4);
    }
    return (int) count;
  }

  private void require(int count) {
    if (count > bytes.length - position) {
      throw fault("the file ends too soon");
    }
  }

  private InputException fault(String reason) {
    return new InputException(where, "scanline " + number + ", byte " + position + ": " + reason);
  }
}
