package dev.rasterizer.io.image.tiff;

/**
 * Turns YCbCr into RGB by a file's own coefficients and reference levels: TIFF 6.0, sections 20 and
 * 21. It rounds where libtiff does, so the pixels agree.
 */
final class YcbcrConverter {
  private static final int HALF = 1 << 15;
  private static final float[] REC_601_LUMA = {0.299f, 0.587f, 0.114f};
  private static final float[] FULL_RANGE = {0, 255, 128, 255, 128, 255};

  static final YcbcrConverter JFIF = new YcbcrConverter(REC_601_LUMA, FULL_RANGE);

  /** Black and white for Y, then zero and full for Cb and for Cr. */
  private final float[] references;

  /** The matrix, times 2^16. */
  private final int redFromCr;

  private final int greenFromCr;
  private final int greenFromCb;
  private final int blueFromCb;

  private YcbcrConverter(float[] luma, float[] references) {
    this.references = references;
    float red = 2 - 2 * luma[0];
    float blue = 2 - 2 * luma[2];
    redFromCr = fixed(red);
    greenFromCr = -fixed(luma[0] * red / luma[1]);
    greenFromCb = -fixed(luma[2] * blue / luma[1]);
    blueFromCb = fixed(blue);
  }

  static YcbcrConverter of(TiffDirectory directory) {
    return new YcbcrConverter(
        directory.fractionsOr(TiffTag.YCBCR_COEFFICIENTS, REC_601_LUMA),
        directory.fractionsOr(TiffTag.REFERENCE_BLACK_WHITE, FULL_RANGE));
  }

  /** Returns 0xRRGGBB for three 8-bit codes. */
  int rgb(int lumaCode, int cbCode, int crCode) {
    int y = expand(lumaCode, references[0], references[1], 255);
    int cb = expand(cbCode - 128, references[2] - 128, references[3] - 128, 127);
    int cr = expand(crCode - 128, references[4] - 128, references[5] - 128, 127);
    return channel(y, redFromCr * cr) << 16
        | channel(y, greenFromCr * cr + greenFromCb * cb) << 8
        | channel(y, blueFromCb * cb);
  }

  private static int fixed(float factor) {
    return (int) (Math.max(0, Math.min(2, factor)) * 65_536 + 0.5);
  }

  private static int expand(int code, float zero, float full, float range) {
    float value = (float) (code - (int) zero) * range / (full == zero ? 1 : full - zero);
    return (int) Math.max(-4096, Math.min(4096, value));
  }

  private static int channel(int luma, int fixedDifference) {
    return Math.max(0, Math.min(255, luma + ((fixedDifference + HALF) >> 16)));
  }
}
