package dev.rasterizer.io.image.tiff;

import dev.rasterizer.io.codec.lzw.LzwDecoder;

/** The ways in which a strip or tile may be compressed. */
enum TiffCompression {
  NONE(1),
  PACK_BITS(64),
  LZW(LzwDecoder.GREATEST_RATIO),
  DEFLATE(1032),
  ZSTANDARD(32_768),
  JPEG(2048),
  MODIFIED_HUFFMAN(1 << 16),
  GROUP_3(1 << 16),
  GROUP_4(1 << 16);

  /** The most bytes that one byte can expand to. A fax can repeat a whole row with one bit. */
  final int greatestRatio;

  TiffCompression(int greatestRatio) {
    this.greatestRatio = greatestRatio;
  }

  static TiffCompression of(TiffDirectory directory) {
    int number = directory.integerOr(TiffTag.COMPRESSION, 1);
    return switch (number) {
      case 1 -> NONE;
      case 2 -> MODIFIED_HUFFMAN;
      case 3 -> GROUP_3;
      case 4 -> GROUP_4;
      case 5 -> LZW;
      case 7 -> JPEG;
      case 8, 32946 -> DEFLATE;
      case 32773 -> PACK_BITS;
      case 50000 -> ZSTANDARD;
      default -> throw directory.unsupported(nameOf(number));
    };
  }

  boolean isFax() {
    return this == MODIFIED_HUFFMAN || this == GROUP_3 || this == GROUP_4;
  }

  /** The other schemes ignore the Predictor field. */
  boolean takesPredictor() {
    return this == LZW || this == DEFLATE || this == ZSTANDARD;
  }

  private static String nameOf(int number) {
    return switch (number) {
      case 6 -> "old-style JPEG compression";
      case 32909 -> "PixarLog compression";
      case 34661 -> "JBIG compression";
      case 34676, 34677 -> "LogLuv compression";
      case 33003, 33005, 34712 -> "JPEG 2000 compression";
      case 34887 -> "LERC compression";
      case 34925 -> "LZMA compression";
      case 50001 -> "WebP compression";
      default -> "compression scheme " + number;
    };
  }
}
