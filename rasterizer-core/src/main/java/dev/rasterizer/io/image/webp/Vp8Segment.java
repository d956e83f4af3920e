package dev.rasterizer.io.image.webp;

/** The quantizer steps and filter strengths that a group of macroblocks shares (RFC 6386, 9.3). */
final class Vp8Segment {
  /** Each is the step of a block's first coefficient, and then that of the others. */
  final int[] lumaSteps;

  final int[] y2Steps;
  final int[] chromaSteps;

  /** The filter of macroblocks that are predicted whole. */
  final EdgeFilter wholeFilter;

  /** The filter of macroblocks that are predicted by subblocks. */
  final EdgeFilter splitFilter;

  /** What the frame's header says of the loop filter. */
  record Filtering(int level, int sharpness, int intraDelta, int splitDelta) {
    EdgeFilter at(int segmentLevel) {
      int adjusted = Math.max(0, Math.min(63, segmentLevel + intraDelta));
      return new EdgeFilter(level == 0 ? 0 : adjusted, sharpness);
    }
  }

  /** The {@code deltas} change the quantizer of luma DC, Y2 DC, Y2 AC, chroma DC and chroma AC. */
  Vp8Segment(int quantizer, int[] deltas, int filterLevel, Filtering filtering) {
    lumaSteps = new int[] {dc(quantizer + deltas[0]), ac(quantizer)};
    y2Steps =
        new int[] {
          2 * dc(quantizer + deltas[1]), Math.max(8, ac(quantizer + deltas[2]) * 155 / 100)
        };
    chromaSteps = new int[] {Math.min(132, dc(quantizer + deltas[3])), ac(quantizer + deltas[4])};
    wholeFilter = filtering.at(filterLevel);
    splitFilter = filtering.at(filterLevel + filtering.splitDelta());
  }

  private static int dc(int index) {
    return Vp8Tables.DC_STEPS[Math.max(0, Math.min(127, index))];
  }

  private static int ac(int index) {
    return Vp8Tables.AC_STEPS[Math.max(0, Math.min(127, index))];
  }
}
