package dev.rasterizer.io.image.webp;

import dev.rasterizer.model.image.DeclaredSize;

/** A key frame's header (RFC 6386, sections 9 and 19), and the partitions that follow it. */
final class Vp8Header {
  private static final int PLAIN_BYTES = 10;
  private static final int START_CODE = 0x2a019d;
  private static final int SEGMENTS = 4;

  /** The bits of the frame tag that mark a later frame, a version above 3 and a frame to show. */
  private static final int TAG_FLAGS = 0b11001;

  private static final int SHOWN_KEY_FRAME = 0b10000;

  final DeclaredSize size;
  final int macroblocksAcross;
  final int macroblocksDown;

  /** The first partition, which goes on with the modes of each macroblock. */
  final BoolDecoder modes;

  /** The partitions of coefficients, which the rows of macroblocks use by turns. */
  final BoolDecoder[] tokens;

  final Vp8Segment[] segments = new Vp8Segment[SEGMENTS];
  final boolean simpleFilter;
  final byte[] tokenProbabilities = Vp8Tables.TOKEN_PROBABILITIES.clone();

  /** Empty if every macroblock is in the first segment. */
  final int[] segmentProbabilities;

  /** Negative if macroblocks do not say whether they have coefficients. */
  final int skipProbability;

  private final int[] segmentQuantizers = new int[SEGMENTS];
  private final int[] segmentFilterLevels = new int[SEGMENTS];
  private boolean segmentsAreAbsolute;

  Vp8Header(WebpChunk chunk, DeclaredSize size) {
    this.size = size;
    macroblocksAcross = (size.width() + 15) / 16;
    macroblocksDown = (size.height() + 15) / 16;
    // The modes of a macroblock take over half a bit, even in a blank picture.
    size.checkFileHolds(macroblocksAcross * macroblocksDown / 16, chunk.bytes.length);
    int modeBytes = chunk.number(0, 3) >> 5;
    modes = new BoolDecoder(chunk.slice(PLAIN_BYTES, modeBytes));
    modes.unsigned(2); // There is one colour space, and clamping is never wrong.
    segmentProbabilities = modes.flag() ? readSegmentation() : new int[0];
    simpleFilter = modes.flag();
    Vp8Segment.Filtering filtering = readFiltering();
    tokens = partitions(chunk.from(PLAIN_BYTES + modeBytes), 1 << modes.unsigned(2));
    readQuantizers(filtering);
    modes.flag(); // Whether later frames keep the probabilities.
    readTokenProbabilities();
    skipProbability = modes.flag() ? modes.unsigned(8) : -1;
    modes.checkNotOverrun();
  }

  /** Checks the bytes that come before the first partition, and returns the size that they give. */
  static DeclaredSize sizeOf(WebpChunk chunk) {
    int tag = chunk.number(0, 3);
    if ((tag & TAG_FLAGS) != SHOWN_KEY_FRAME || chunk.number(3, 3) != START_CODE) {
      throw chunk.damage("its lossy data does not start with a visible VP8 key frame");
    }
    if (tag >> 5 >= chunk.length()) {
      throw chunk.shortage();
    }
    return chunk.size(chunk.number(6, 2) & 0x3fff, chunk.number(8, 2) & 0x3fff);
  }

  private int[] readSegmentation() {
    boolean hasMap = modes.flag();
    segmentsAreAbsolute = true;
    if (modes.flag()) {
      segmentsAreAbsolute = modes.flag();
      readOptional(segmentQuantizers, 7);
      readOptional(segmentFilterLevels, 6);
    }
    int[] probabilities = new int[hasMap ? SEGMENTS - 1 : 0];
    for (int i = 0; i < probabilities.length; i++) {
      probabilities[i] = modes.flag() ? modes.unsigned(8) : 255;
    }
    return probabilities;
  }

  private Vp8Segment.Filtering readFiltering() {
    int level = modes.unsigned(6);
    int sharpness = modes.unsigned(3);
    int[] deltas = new int[8]; // Four by reference frame and four by mode; intra is first in each.
    boolean adjusts = modes.flag();
    if (adjusts && modes.flag()) {
      readOptional(deltas, 6);
    }
    return new Vp8Segment.Filtering(level, sharpness, deltas[0], deltas[4]);
  }

  private void readQuantizers(Vp8Segment.Filtering filtering) {
    int quantizer = modes.unsigned(7);
    int[] deltas = new int[5];
    readOptional(deltas, 4);
    for (int i = 0; i < SEGMENTS; i++) {
      int index = segmentQuantizers[i] + (segmentsAreAbsolute ? 0 : quantizer);
      int level = segmentFilterLevels[i] + (segmentsAreAbsolute ? 0 : filtering.level());
      segments[i] = new Vp8Segment(index, deltas, level, filtering);
    }
  }

  private void readTokenProbabilities() {
    for (int i = 0; i < tokenProbabilities.length; i++) {
      if (modes.bool(Vp8Tables.TOKEN_UPDATE_PROBABILITIES[i])) {
        tokenProbabilities[i] = (byte) modes.unsigned(8);
      }
    }
  }

  private void readOptional(int[] values, int bits) {
    for (int i = 0; i < values.length; i++) {
      values[i] = modes.optionalSigned(bits);
    }
  }

  /** The lengths of all partitions but the last come first, in three bytes each. */
  private static BoolDecoder[] partitions(WebpChunk data, int count) {
    BoolDecoder[] partitions = new BoolDecoder[count];
    int at = 3 * (count - 1);
    for (int i = 0; i < count - 1; i++) {
      int length = data.number(3 * i, 3);
      partitions[i] = new BoolDecoder(data.slice(at, length));
      at += length;
    }
    partitions[count - 1] = new BoolDecoder(data.from(at));
    partitions[count - 1].checkNotOverrun();
    return partitions;
  }
}
