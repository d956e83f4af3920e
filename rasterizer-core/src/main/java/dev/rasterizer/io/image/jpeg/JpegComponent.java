package dev.rasterizer.io.image.jpeg;

import dev.rasterizer.model.image.DeclaredSize;

/** One colour channel, padded to whole coded units. */
final class JpegComponent {
  final int id;
  final int quantizerNumber;
  final Sampling sampling;

  /** The samples that lie in the picture. */
  final int width;

  final int height;

  /** The blocks stored, padding included. */
  final int blocksAcross;

  final int blocksDown;

  /** The table in force at this component's first scan, in zigzag order; empty until then. */
  int[] quantizer = {};

  /** A progressive file's coefficients, 64 for each block, in zigzag order. */
  short[] coefficients = {};

  byte[] samples = {};

  /** A bit for each coefficient of which a scan has given the lowest bit. */
  private long finished;

  /** What a frame header says of a component. */
  record Declared(int id, Sampling sampling, int quantizerNumber) {}

  /** Lays a component out; {@code finest} is the densest sampling in the picture. */
  JpegComponent(Declared declared, Sampling finest, DeclaredSize size) {
    id = declared.id();
    quantizerNumber = declared.quantizerNumber();
    sampling = declared.sampling();
    width = Sampling.divideUp(size.width() * sampling.across(), finest.across());
    height = Sampling.divideUp(size.height() * sampling.down(), finest.down());
    blocksAcross = Sampling.divideUp(size.width(), 8 * finest.across()) * sampling.across();
    blocksDown = Sampling.divideUp(size.height(), 8 * finest.down()) * sampling.down();
  }

  int stride() {
    return 8 * blocksAcross;
  }

  boolean isScanned() {
    return quantizer.length > 0;
  }

  boolean isFinished() {
    return finished == -1;
  }

  /** Notes that a scan of this component has been decoded. */
  void finish(BlockDecoder.Band band) {
    if (band.shift() == 0) {
      finished |= (-1L << band.first()) & (-1L >>> (63 - band.last()));
    }
  }

  /** Takes the quantizer, and makes room for the samples, when the first scan arrives. */
  void prepare(int[] table, boolean progressive, DeclaredSize size) {
    int count = size.arrayLength(64L * blocksAcross * blocksDown);
    quantizer = table;
    samples = size.allocate(() -> new byte[count]);
    if (progressive) {
      coefficients = size.allocate(() -> new short[count]);
    }
  }
}
