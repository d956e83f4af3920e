package dev.rasterizer.io.image.tiff;

/** The fields that bear on a picture's stored values, with their names in TIFF 6.0. */
enum TiffTag {
  IMAGE_WIDTH(256, "ImageWidth"),
  IMAGE_LENGTH(257, "ImageLength"),
  BITS_PER_SAMPLE(258, "BitsPerSample"),
  COMPRESSION(259, "Compression"),
  PHOTOMETRIC(262, "PhotometricInterpretation"),
  FILL_ORDER(266, "FillOrder"),
  STRIP_OFFSETS(273, "StripOffsets"),
  SAMPLES_PER_PIXEL(277, "SamplesPerPixel"),
  ROWS_PER_STRIP(278, "RowsPerStrip"),
  STRIP_BYTE_COUNTS(279, "StripByteCounts"),
  PLANAR_CONFIGURATION(284, "PlanarConfiguration"),
  T4_OPTIONS(292, "T4Options"),
  PREDICTOR(317, "Predictor"),
  COLOR_MAP(320, "ColorMap"),
  TILE_WIDTH(322, "TileWidth"),
  TILE_LENGTH(323, "TileLength"),
  TILE_OFFSETS(324, "TileOffsets"),
  TILE_BYTE_COUNTS(325, "TileByteCounts"),
  INK_SET(332, "InkSet"),
  EXTRA_SAMPLES(338, "ExtraSamples"),
  SAMPLE_FORMAT(339, "SampleFormat"),
  JPEG_TABLES(347, "JPEGTables"),
  YCBCR_COEFFICIENTS(529, "YCbCrCoefficients"),
  YCBCR_SUBSAMPLING(530, "YCbCrSubSampling"),
  REFERENCE_BLACK_WHITE(532, "ReferenceBlackWhite");

  final int number;
  final String title;

  TiffTag(int number, String title) {
    this.number = number;
    this.title = title;
  }
}
