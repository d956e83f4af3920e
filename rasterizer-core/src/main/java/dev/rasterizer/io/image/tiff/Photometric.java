package dev.rasterizer.io.image.tiff;

/** What a pixel's first samples mean. */
enum Photometric {
  WHITE_IS_ZERO(1),
  BLACK_IS_ZERO(1),
  RGB(3),
  PALETTE(1),
  CMYK(4),
  YCBCR(3);

  private static final int CMYK_INKS = 1;

  final int colorSamples;

  Photometric(int colorSamples) {
    this.colorSamples = colorSamples;
  }

  static Photometric of(TiffDirectory directory, TiffCompression compression, int samples) {
    boolean mapped = directory.has(TiffTag.COLOR_MAP);
    int likeliest = samples >= 3 ? 2 : compression.isFax() ? 0 : mapped ? 3 : 1;
    int number = directory.integerOr(TiffTag.PHOTOMETRIC, likeliest);
    if (number == 5 && directory.integerOr(TiffTag.INK_SET, CMYK_INKS) != CMYK_INKS) {
      throw directory.unsupported("inks other than CMYK");
    }
    return switch (number) {
      case 0 -> WHITE_IS_ZERO;
      case 1, 4 -> BLACK_IS_ZERO;
      case 2 -> RGB;
      case 3 -> PALETTE;
      case 5 -> CMYK;
      case 6 -> YCBCR;
      case 8, 9, 10 -> throw directory.unsupported("L*a*b* colour");
      case 32803, 34892 -> throw directory.unsupported("a camera's raw samples");
      default -> throw directory.unsupported("PhotometricInterpretation " + number);
    };
  }
}
