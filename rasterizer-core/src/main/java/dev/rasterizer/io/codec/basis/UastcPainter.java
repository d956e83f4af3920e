package dev.rasterizer.io.codec.basis;

import dev.rasterizer.error.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Khronos Data Format Specification, UASTC, "Decoding process". As in the Basis transcoder, sRGB
 * textures are interpolated just as linear ones are.
 *
 * <p>A colour is held in the four 16-bit lanes of a {@code long}, so one multiplication
 * interpolates all of it. From the top they are alpha, green, red and blue, which a single shift
 * folds into 0xAARRGGBB.
 */
final class UastcPainter extends BlockPainter {
  private static final int SOLID_CODE = 0b10111;
  private static final int ALPHA = 3;
  private static final long RED_LANE = 1L << 16;
  private static final long GREEN_LANE = 1L << 32;
  private static final long BLUE_LANE = 1L;
  private static final long ALPHA_LANE = 1L << 48;
  private static final long ALL_LANES = RED_LANE | GREEN_LANE | BLUE_LANE | ALPHA_LANE;
  private static final long LOW_BYTES = 0xFF * ALL_LANES;
  private static final long[] COLOR_LANES = {RED_LANE, GREEN_LANE, BLUE_LANE, ALPHA_LANE};
  private static final long[] GREY_LANES = {RED_LANE | GREEN_LANE | BLUE_LANE, ALPHA_LANE};

  private final ByteBuffer blocks;
  private final String where;

  /** The endpoints of each subset. */
  private final long[] lows = new long[3];

  private final long[] highs = new long[3];

  /** What is unread of the block, with the next bit lowest. */
  private long nextBits;

  private long laterBits;

  UastcPainter(ByteBuffer blocks, String where) {
    this.blocks = blocks.slice().order(ByteOrder.LITTLE_ENDIAN);
    this.where = where;
  }

  @Override
  void paint(int block, int[] pixels, int at, int stride) {
    nextBits = blocks.getLong(UastcDecoder.BLOCK_BYTES * block);
    laterBits = blocks.getLong(UastcDecoder.BLOCK_BYTES * block + 8);
    if ((nextBits & 31) == SOLID_CODE) {
      paintSolid((int) (nextBits >> 5), pixels, at, stride);
      return;
    }
    UastcMode mode = UastcMode.of(nextBits);
    if (mode == null) {
      throw damaged(block, "mode");
    }
    read(mode.skippedBits);
    if (mode.planes == 2) {
      paintTwoPlanes(mode, pixels, at, stride);
      return;
    }
    int pattern = (int) read(mode.partitions.indexBits);
    if (pattern >= mode.partitions.patterns.length) {
      throw damaged(block, "partition pattern");
    }
    paintOnePlane(mode, pattern, pixels, at, stride);
  }

  private static void paintSolid(int abgr, int[] pixels, int at, int stride) {
    int argb = Integer.rotateRight(Integer.reverseBytes(abgr), 8);
    for (int row = 0; row < 4; row++, at += stride) {
      for (int x = 0; x < 4; x++) {
        pixels[at + x] = argb;
      }
    }
  }

  private void paintOnePlane(UastcMode mode, int pattern, int[] pixels, int at, int stride) {
    readEndpoints(mode);
    int subsets = mode.partitions.patterns[pattern];
    int anchors = mode.partitions.anchors[pattern];
    int width = mode.weightBits;
    int[] weights = mode.weights;
    for (int row = 0; row < 4; row++, at += stride, anchors >>= 4) {
      int stored = readWeights(4, width, anchors & 15);
      for (int x = 0; x < 4; x++, stored >>= width, subsets >>= 2) {
        long low = lows[subsets & 3];
        long span = highs[subsets & 3] - low;
        pixels[at + x] = toArgb(64 * low + span * weights[stored & (weights.length - 1)]);
      }
    }
  }

  /** One channel has weights of its own, which alternate with those of the others. */
  private void paintTwoPlanes(UastcMode mode, int[] pixels, int at, int stride) {
    long own = 0xFF * COLOR_LANES[mode.channels == UastcMode.GREY_ALPHA ? ALPHA : (int) read(2)];
    readEndpoints(mode);
    long start = 64 * lows[0];
    long sharedSpan = (highs[0] & ~own) - (lows[0] & ~own);
    long ownSpan = (highs[0] & own) - (lows[0] & own);
    int width = mode.weightBits;
    int[] weights = mode.weights;
    for (int row = 0; row < 4; row++, at += stride) {
      int stored = readWeights(8, width, row == 0 ? 0b11 : 0);
      for (int x = 0; x < 4; x++, stored >>= 2 * width) {
        long shared = sharedSpan * weights[stored & (weights.length - 1)];
        long separate = ownSpan * weights[(stored >> width) & (weights.length - 1)];
        pixels[at + x] = toArgb(start + shared + separate);
      }
    }
  }

  /**
   * Takes weighted sums of 8-bit endpoints. The specification widens endpoints to 16 bits, so it
   * wants {@code (257 * sum + 32) >> 14}; this is the same, and stays within a lane.
   */
  private static int toArgb(long sums) {
    long carries = ((sums + 32 * ALL_LANES) >>> 8) & LOW_BYTES;
    long bytes = ((sums + carries) >>> 6) & LOW_BYTES;
    return (int) (bytes | bytes >>> 24);
  }

  private void readEndpoints(UastcMode mode) {
    EndpointRange range = mode.range;
    long digits = readDigits(range, 2 * mode.channels * mode.partitions.subsets);
    long[] lanes = mode.channels == UastcMode.GREY_ALPHA ? GREY_LANES : COLOR_LANES;
    int width = range.lowBits;
    for (int subset = 0; subset < mode.partitions.subsets; subset++) {
      long low = mode.channels == UastcMode.RGB ? 0xFF * ALPHA_LANE : 0;
      long high = low;
      for (int channel = 0; channel < mode.channels; channel++) {
        int pair = (int) read(2 * width);
        low |= lanes[channel] * range.values[((int) digits & 7) << width | (pair & ~(-1 << width))];
        digits >>= EndpointRange.DIGIT_BITS;
        high |= lanes[channel] * range.values[((int) digits & 7) << width | pair >> width];
        digits >>= EndpointRange.DIGIT_BITS;
      }
      lows[subset] = low;
      highs[subset] = high;
    }
  }

  /** Returns the trits or quints of all endpoints. A last, partial group takes fewer bits. */
  private long readDigits(EndpointRange range, int count) {
    int group = range.groupDigits;
    long digits = 0;
    for (int done = 0; done < count && group > 0; done += group) {
      int left = count - done;
      int bits = left >= group ? range.groupBits : (left * range.groupBits + group - 1) / group;
      digits |= (long) range.unpacked[(int) read(bits)] << (EndpointRange.DIGIT_BITS * done);
    }
    return digits;
  }

  /**
   * Reads a row's weights, and restores the top bit of each anchor's, a zero that is not stored.
   */
  private int readWeights(int count, int width, int anchors) {
    int stored = (int) nextBits;
    int length = count * width;
    for (int left = anchors; left != 0; left &= left - 1, length--) {
      int above = -1 << ((Integer.numberOfTrailingZeros(left) + 1) * width - 1);
      stored = (stored & ~above) | (stored & above) << 1;
    }
    read(length);
    return stored;
  }

  /** Reads from 0 to 63 bits. */
  private long read(int count) {
    long value = nextBits & ~(-1L << count);
    nextBits = nextBits >>> count | (laterBits << 1) << (63 - count);
    laterBits >>>= count;
    return value;
  }

  private InputException damaged(int block, String field) {
    return new InputException(
        where, "the UASTC data is damaged: block " + block + " has an unknown " + field);
  }
}
