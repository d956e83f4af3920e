package dev.rasterizer.io.image.tiff;

/**
 * What a pixel is made of.
 *
 * @param samples all of a pixel's samples, used or not
 * @param alphaSample which of them is alpha, or {@link #NO_ALPHA}
 * @param premultiplied whether the colours were multiplied by alpha: TIFF's "associated alpha"
 */
record TiffPixelFormat(
    Photometric photometric, SampleType type, int samples, int alphaSample, boolean premultiplied) {
  static final int NO_ALPHA = -1;

  /** Photoshop allows 56 channels. */
  private static final int MOST_SAMPLES = 64;

  private static final int ASSOCIATED = 1;
  private static final int UNASSOCIATED = 2;

  static TiffPixelFormat of(TiffDirectory directory, TiffCompression compression) {
    int samples = directory.integerOr(TiffTag.SAMPLES_PER_PIXEL, 1);
    if (samples > MOST_SAMPLES) {
      throw directory.unsupported("more than " + MOST_SAMPLES + " channels");
    }
    Photometric photometric = Photometric.of(directory, compression, samples);
    int colors = photometric.colorSamples;
    if (samples < colors) {
      throw directory.damaged("a pixel has " + samples + " of the " + colors + " samples it needs");
    }
    SampleType type = SampleType.of(directory, samples);
    for (int i = 0; i < Math.min(samples - colors, directory.count(TiffTag.EXTRA_SAMPLES)); i++) {
      long meaning = directory.value(TiffTag.EXTRA_SAMPLES, i);
      if (meaning == ASSOCIATED || meaning == UNASSOCIATED) {
        return new TiffPixelFormat(photometric, type, samples, colors + i, meaning == ASSOCIATED);
      }
    }
    // As in libtiff, a sample after R, G and B is alpha even if the file does not say so.
    boolean implied = photometric == Photometric.RGB && samples > colors;
    return new TiffPixelFormat(photometric, type, samples, implied ? colors : NO_ALPHA, false);
  }

  /** Returns how many samples are read: the colours and then any alpha. */
  int channels() {
    return photometric.colorSamples + (alphaSample == NO_ALPHA ? 0 : 1);
  }

  int sampleOf(int channel) {
    return channel < photometric.colorSamples ? channel : alphaSample;
  }
}
