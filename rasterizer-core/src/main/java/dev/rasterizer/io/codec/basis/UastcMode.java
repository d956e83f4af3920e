package dev.rasterizer.io.codec.basis;

import static dev.rasterizer.io.codec.basis.UastcPartitions.THREE;
import static dev.rasterizer.io.codec.basis.UastcPartitions.TWO;
import static dev.rasterizer.io.codec.basis.UastcPartitions.TWO_IN_MODE_7;
import static dev.rasterizer.io.codec.basis.UastcPartitions.WHOLE;

import org.jspecify.annotations.Nullable;

/** The layout of an interpolated block: Khronos Data Format Specification, UASTC, "Mode Index". */
final class UastcMode {
  /** The numbers of channels that endpoints can have. */
  static final int GREY_ALPHA = 2;

  static final int RGB = 3;
  static final int RGBA = 4;

  private static final int CODE_BITS = 7;
  private static final @Nullable UastcMode[] BY_CODE = new UastcMode[1 << CODE_BITS];

  static {
    EndpointRange of12 = EndpointRange.trits(2, "b000b0bb0", 93);
    EndpointRange of16 = EndpointRange.bits(4);
    EndpointRange of32 = EndpointRange.bits(5);
    EndpointRange of40 = EndpointRange.quints(3, "cb0000cbc", 26);
    EndpointRange of48 = EndpointRange.trits(4, "dcb000dcb", 22);
    EndpointRange of160 = EndpointRange.quints(5, "edcb0000e", 6);
    EndpointRange of192 = EndpointRange.trits(6, "fedcb000f", 5);
    EndpointRange of256 = EndpointRange.bits(8);
    define(0, "0001", new UastcMode(RGB, WHOLE, of192, 1, 4));
    define(1, "110101", new UastcMode(RGB, WHOLE, of256, 1, 2));
    define(2, "11101", new UastcMode(RGB, TWO, of16, 1, 3));
    define(3, "00011", new UastcMode(RGB, THREE, of12, 1, 2));
    define(4, "10011", new UastcMode(RGB, TWO, of40, 1, 2));
    define(5, "01011", new UastcMode(RGB, WHOLE, of256, 1, 3));
    define(6, "11011", new UastcMode(RGB, WHOLE, of160, 2, 2));
    define(7, "00111", new UastcMode(RGB, TWO_IN_MODE_7, of40, 1, 2));
    define(9, "01111", new UastcMode(RGBA, TWO, of16, 1, 2));
    define(10, "010", new UastcMode(RGBA, WHOLE, of48, 1, 4));
    define(11, "00", new UastcMode(RGBA, WHOLE, of48, 2, 2));
    define(12, "110", new UastcMode(RGBA, WHOLE, of192, 1, 3));
    define(13, "11111", new UastcMode(RGBA, WHOLE, of256, 2, 1));
    define(14, "01101", new UastcMode(RGBA, WHOLE, of256, 1, 2));
    define(15, "0000101", new UastcMode(GREY_ALPHA, WHOLE, of256, 1, 4));
    define(16, "010101", new UastcMode(GREY_ALPHA, TWO, of256, 1, 2));
    define(17, "100101", new UastcMode(GREY_ALPHA, WHOLE, of256, 2, 2));
    define(18, "1001", new UastcMode(RGB, WHOLE, of32, 1, 5));
  }

  final int channels;
  final UastcPartitions partitions;
  final EndpointRange range;
  final int planes;
  final int weightBits;

  /** For each stored weight, its share of the high endpoint, from 0 to 64. */
  final int[] weights;

  /** The mode's code and the hints for transcoders, which come before all that we need. */
  int skippedBits;

  private UastcMode(
      int channels, UastcPartitions partitions, EndpointRange range, int planes, int weightBits) {
    this.channels = channels;
    this.partitions = partitions;
    this.range = range;
    this.planes = planes;
    this.weightBits = weightBits;
    weights = new int[1 << weightBits];
    for (int i = 0; i < weights.length; i++) {
      int sixBits = 0;
      for (int top = i << (6 - weightBits); top > 0; top >>= weightBits) {
        sixBits |= top;
      }
      weights[i] = sixBits > 32 ? sixBits + 1 : sixBits;
    }
  }

  /** Returns the mode of a block that starts with these bits, unless it is solid or reserved. */
  static @Nullable UastcMode of(long firstBits) {
    return BY_CODE[(int) firstBits & (BY_CODE.length - 1)];
  }

  private static void define(int index, String code, UastcMode mode) {
    int hintBits = (index >= 10 && index <= 12 ? 9 : 15) + (mode.channels == RGB ? 0 : 8);
    mode.skippedBits = code.length() + hintBits;
    for (int at = Integer.parseInt(code, 2); at < BY_CODE.length; at += 1 << code.length()) {
      BY_CODE[at] = mode;
    }
  }
}
