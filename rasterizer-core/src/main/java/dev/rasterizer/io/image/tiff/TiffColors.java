package dev.rasterizer.io.image.tiff;

import static dev.rasterizer.io.image.tiff.SampleType.FULL;

/** Turns rows of 16-bit levels, one for each channel, into pixels with straight alpha. */
final class TiffColors {
  private static final int OPAQUE = 0xff000000;

  private final TiffPixelFormat format;
  private final Photometric photometric;
  private final YcbcrConverter ycbcr;
  private final int[] palette;

  /** {@code alreadyRgb} says that the decompressor has turned the file's YCbCr into RGB. */
  TiffColors(TiffDirectory directory, TiffPixelFormat format, boolean alreadyRgb) {
    this.format = format;
    photometric = alreadyRgb ? Photometric.RGB : format.photometric();
    ycbcr = photometric == Photometric.YCBCR ? YcbcrConverter.of(directory) : YcbcrConverter.JFIF;
    palette = photometric == Photometric.PALETTE ? palette(directory, format.type()) : new int[0];
  }

  /** Writes {@code count} pixels to {@code argb}, starting at {@code at}. */
  void convert(int[][] levels, int count, int[] argb, int at) {
    int colors = photometric.colorSamples;
    if (format.premultiplied() && photometric != Photometric.PALETTE) {
      for (int channel = 0; channel < colors; channel++) {
        divideByAlpha(levels[channel], levels[colors], count);
      }
    }
    for (int x = 0; x < count; x++) {
      int alpha = levels.length > colors ? toByte(levels[colors][x]) << 24 : OPAQUE;
      argb[at + x] = alpha | rgb(levels, x);
    }
  }

  private int rgb(int[][] levels, int x) {
    int first = toByte(levels[0][x]);
    return switch (photometric) {
      case BLACK_IS_ZERO -> first * 0x010101;
      case WHITE_IS_ZERO -> (255 - first) * 0x010101;
      case PALETTE ->
          palette[(int) (((long) levels[0][x] * (palette.length - 1) + FULL / 2) / FULL)];
      case RGB -> first << 16 | toByte(levels[1][x]) << 8 | toByte(levels[2][x]);
      case YCBCR -> ycbcr.rgb(first, toByte(levels[1][x]), toByte(levels[2][x]));
      case CMYK ->
          lightPast(levels, 0, x) << 16 | lightPast(levels, 1, x) << 8 | lightPast(levels, 2, x);
    };
  }

  /** Returns the light that passes one coloured ink and the black. */
  private static int lightPast(int[][] inks, int ink, int x) {
    return (255 - toByte(inks[ink][x])) * (255 - toByte(inks[3][x])) / 255;
  }

  private static void divideByAlpha(int[] colors, int[] alphas, int count) {
    for (int x = 0; x < count; x++) {
      int alpha = alphas[x];
      if (alpha != 0 && alpha != FULL) {
        colors[x] = (int) Math.min(FULL, ((long) colors[x] * FULL + alpha / 2) / alpha);
      }
    }
  }

  private static int toByte(int level) {
    return (level + 128) / 257;
  }

  /** The map should hold 16-bit levels. As in libtiff, one with none over 255 holds 8-bit ones. */
  private static int[] palette(TiffDirectory directory, SampleType type) {
    if (type.kind() != SampleType.Kind.UNSIGNED || type.bits() > 16) {
      throw directory.damaged("its palette indices are not whole numbers of up to 16 bits");
    }
    int[] palette = new int[1 << type.bits()];
    int shift = 0;
    for (int i = 0; i < 3 * palette.length; i++) {
      shift = directory.value(TiffTag.COLOR_MAP, i) > 255 ? 8 : shift;
    }
    for (int i = 0; i < 3 * palette.length; i++) {
      int level = (int) (directory.value(TiffTag.COLOR_MAP, i) >> shift) & 0xff;
      palette[i % palette.length] |= level << (16 - 8 * (i / palette.length));
    }
    return palette;
  }
}
