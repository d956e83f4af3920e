package dev.rasterizer.io.image.tiff;

/** The kind of number that each sample is, and how it becomes a level from 0 to 65,535. */
record SampleType(Kind kind, int bits) {
  static final int FULL = 0xffff;

  enum Kind {
    UNSIGNED,
    SIGNED,
    FLOAT
  }

  static SampleType of(TiffDirectory directory, int samples) {
    int bits = directory.integerOr(TiffTag.BITS_PER_SAMPLE, 1);
    for (int i = 1; i < Math.min(samples, directory.count(TiffTag.BITS_PER_SAMPLE)); i++) {
      if (directory.value(TiffTag.BITS_PER_SAMPLE, i) != bits) {
        throw directory.unsupported("channels of different depths");
      }
    }
    Kind kind =
        switch (directory.integerOr(TiffTag.SAMPLE_FORMAT, 1)) {
          case 2 -> Kind.SIGNED;
          case 3 -> Kind.FLOAT;
          case 5, 6 -> throw directory.unsupported("complex samples");
          default -> Kind.UNSIGNED;
        };
    boolean wide = bits == 16 || bits == 24 || bits == 32 || bits == 64;
    if (!wide && (kind == Kind.FLOAT || bits < 1 || bits > 16)) {
      throw directory.unsupported(bits + "-bit samples");
    }
    return new SampleType(kind, bits);
  }

  boolean isByte() {
    return kind == Kind.UNSIGNED && bits == 8;
  }

  /** Signed samples span the levels from their least value; floats span them from 0 to 1. */
  int level(long sample) {
    return switch (kind) {
      case UNSIGNED -> scaled(sample);
      case SIGNED -> scaled(sample ^ (1L << (bits - 1)));
      case FLOAT -> (int) (Math.max(0, Math.min(1, real(sample))) * FULL + 0.5);
    };
  }

  /** Returns whether {@link #level} tells all samples apart. */
  boolean fitsLevels() {
    return kind != Kind.FLOAT && bits <= 16;
  }

  /** Returns a sample on a scale of 0 to 1, neither clamped nor rounded to a level. */
  double share(long sample) {
    if (fitsLevels()) {
      return (double) level(sample) / FULL;
    }
    if (kind == Kind.FLOAT) {
      return real(sample);
    }
    if (bits < 64) {
      return (double) (kind == Kind.SIGNED ? sample ^ (1L << (bits - 1)) : sample)
          / (double) ((1L << bits) - 1);
    }
    // Signed ones stay about 0: moved up by a half, small numbers would be lost to a double.
    return (double) sample * 0x1p-64 + (kind == Kind.UNSIGNED && sample < 0 ? 1 : 0);
  }

  private int scaled(long sample) {
    if (bits >= 16) {
      return (int) (sample >>> (bits - 16));
    }
    int greatest = (1 << bits) - 1;
    return (int) ((sample * FULL + greatest / 2) / greatest);
  }

  private double real(long sample) {
    return switch (bits) {
      case 16 -> shortFloat((int) sample, 5, 10);
      case 24 -> shortFloat((int) sample, 7, 16);
      case 32 -> Float.intBitsToFloat((int) sample);
      default -> Double.longBitsToDouble(sample);
    };
  }

  /** Half floats, and the 24-bit ones of Adobe's Technical Note 3. */
  private static double shortFloat(int sample, int exponentBits, int fractionBits) {
    int top = (1 << exponentBits) - 1;
    int exponent = (sample >> fractionBits) & top;
    int fraction = sample & ((1 << fractionBits) - 1);
    int sign = sample >> (exponentBits + fractionBits) == 0 ? 1 : -1;
    if (exponent == top) {
      return fraction == 0 ? sign * Double.POSITIVE_INFINITY : Double.NaN;
    }
    double significand = exponent == 0 ? 2 * fraction : fraction + (1 << fractionBits);
    return sign * Math.scalb(significand, exponent - top / 2 - fractionBits);
  }
}
