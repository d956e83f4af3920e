package dev.rasterizer.io.image.hdr;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.hdr.HdrHeader.Axis;
import dev.rasterizer.model.image.HdrImage;

/** Reads a Radiance picture into linear light with sRGB's primaries. */
public final class HdrReader {
  /** The newer run-length form at its best: 127 pixels in 8 bytes. */
  private static final int MAX_PIXELS_PER_BYTE = 16;

  /** The older form packs without bound, which is believed up to this size. */
  private static final int HARMLESS_PIXELS = 1 << 21;

  /** Far above any sun, and low enough that sums of pixels stay finite. */
  private static final float BRIGHTEST = 1e20f;

  private HdrReader() {}

  /**
   * Returns the picture, top row first, with the header's exposure undone.
   *
   * @param where the file's name, for messages
   * @throws InputException if the bytes are not a whole Radiance picture
   */
  public static HdrImage read(byte[] bytes, String where) {
    HdrHeader header = new HdrHeader(bytes, where);
    Axis across = header.across();
    Axis along = header.along();
    int width = along.horizontal() ? along.size() : across.size();
    int height = along.horizontal() ? across.size() : along.size();
    if (width * height > HARMLESS_PIXELS) {
      checkComplete(bytes, header, where);
    }
    float[] rgb = new float[3 * width * height];
    float[][] scales = scales(header);
    HdrScanlines scanlines = new HdrScanlines(bytes, header, where);
    int first = start(across, width) + start(along, width);
    for (int line = 0; line < across.size(); line++) {
      decode(scanlines.next(), scales, rgb, first + line * step(across, width), step(along, width));
    }
    if (header.xyz()) {
      convertFromXyz(rgb);
    }
    return new HdrImage(width, height, rgb);
  }

  /** Makes sure that a large picture is really there before memory is spent on it. */
  private static void checkComplete(byte[] bytes, HdrHeader header, String where) {
    long pixels = (long) header.across().size() * header.along().size();
    if (pixels > (long) MAX_PIXELS_PER_BYTE * bytes.length) {
      throw new InputException(
          where,
          "the header declares " + pixels + " pixels, too many for " + bytes.length + " bytes");
    }
    HdrScanlines scanlines = new HdrScanlines(bytes, header, where);
    for (int line = 0; line < header.across().size(); line++) {
      scanlines.next();
    }
  }

  private static int step(Axis axis, int width) {
    return (axis.horizontal() ? 3 : 3 * width) * (axis.reversed() ? -1 : 1);
  }

  private static int start(Axis axis, int width) {
    return axis.reversed() ? -step(axis, width) * (axis.size() - 1) : 0;
  }

  /** Returns the value of a mantissa of 1, by channel and exponent. An exponent of 0 is black. */
  private static float[][] scales(HdrHeader header) {
    float[][] scales = new float[3][256];
    for (int channel = 0; channel < 3; channel++) {
      for (int exponent = 1; exponent < 256; exponent++) {
        double scale = Math.scalb(1 / header.exposure(channel), exponent - 136);
        scales[channel][exponent] = (float) Math.min(scale, BRIGHTEST / 255);
      }
    }
    return scales;
  }

  private static void decode(byte[] line, float[][] scales, float[] rgb, int first, int step) {
    for (int in = 0, out = first; in < line.length; in += 4, out += step) {
      int exponent = line[in + 3] & 0xff;
      rgb[out] = (line[in] & 0xff) * scales[0][exponent];
      rgb[out + 1] = (line[in + 1] & 0xff) * scales[1][exponent];
      rgb[out + 2] = (line[in + 2] & 0xff) * scales[2][exponent];
    }
  }

  /** Radiance's white has equal X, Y and Z, so each row of sRGB's matrix is scaled to sum to 1. */
  private static void convertFromXyz(float[] rgb) {
    for (int i = 0; i < rgb.length; i += 3) {
      float x = rgb[i];
      float y = rgb[i + 1];
      float z = rgb[i + 2];
      rgb[i] = Math.max(0, 2.6897f * x - 1.2759f * y - 0.4138f * z);
      rgb[i + 1] = Math.max(0, -1.0221f * x + 1.9783f * y + 0.0438f * z);
      rgb[i + 2] = Math.max(0, 0.0612f * x - 0.2245f * y + 1.1633f * z);
    }
  }
}
