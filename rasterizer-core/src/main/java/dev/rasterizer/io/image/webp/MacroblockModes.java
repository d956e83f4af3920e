package dev.rasterizer.io.image.webp;

import java.util.Arrays;

/** Reads how each macroblock in turn is predicted (RFC 6386, sections 10 and 11). */
final class MacroblockModes {
  /** The modes in the order of section 11.2. A whole macroblock takes one of the first four. */
  static final int DC = 0;

  static final int TRUE_MOTION = 1;
  static final int VERTICAL = 2;
  static final int HORIZONTAL = 3;
  static final int LEFT_DOWN = 4;
  static final int RIGHT_DOWN = 5;
  static final int VERTICAL_RIGHT = 6;
  static final int VERTICAL_LEFT = 7;
  static final int HORIZONTAL_DOWN = 8;
  static final int HORIZONTAL_UP = 9;

  int segment;
  boolean skipsTokens;

  /** Whether each luma subblock has a mode of its own. */
  boolean isSplit;

  int luma;
  int chroma;
  final int[] subblocks = new int[16];

  private final Vp8Header header;
  private final BoolDecoder in;

  /** The modes of the nearest subblocks, which choose the probabilities of the next. */
  private final int[] above;

  private final int[] left = new int[4];

  MacroblockModes(Vp8Header header) {
    this.header = header;
    this.in = header.modes;
    this.above = new int[4 * header.macroblocksAcross];
  }

  void read(int macroblockX) {
    if (macroblockX == 0) {
      Arrays.fill(left, DC);
    }
    int[] odds = header.segmentProbabilities;
    if (odds.length > 0) {
      segment = in.bool(odds[0]) ? 2 + in.bit(odds[2]) : in.bit(odds[1]);
    }
    skipsTokens = header.skipProbability >= 0 && in.bool(header.skipProbability);
    isSplit = !in.bool(145);
    if (isSplit) {
      readSubblocks(4 * macroblockX);
    } else {
      luma = readLuma();
      for (int i = 0; i < 4; i++) {
        above[4 * macroblockX + i] = luma;
        left[i] = luma;
      }
    }
    chroma = readChroma();
  }

  private int readLuma() {
    if (in.bool(156)) {
      return in.bool(128) ? TRUE_MOTION : HORIZONTAL;
    }
    return in.bool(163) ? VERTICAL : DC;
  }

  private int readChroma() {
    if (!in.bool(142)) {
      return DC;
    }
    if (!in.bool(114)) {
      return VERTICAL;
    }
    return in.bool(183) ? TRUE_MOTION : HORIZONTAL;
  }

  private void readSubblocks(int firstColumn) {
    for (int i = 0; i < 16; i++) {
      int column = firstColumn + (i & 3);
      int mode = readSubblock(9 * (10 * above[column] + left[i >> 2]));
      subblocks[i] = mode;
      above[column] = mode;
      left[i >> 2] = mode;
    }
  }

  private int readSubblock(int at) {
    byte[] odds = Vp8Tables.SUBBLOCK_MODE_PROBABILITIES;
    for (int mode = DC; mode <= VERTICAL; mode++) {
      if (!in.bool(odds[at + mode])) {
        return mode;
      }
    }
    if (!in.bool(odds[at + 3])) {
      return in.bool(odds[at + 4]) ? RIGHT_DOWN + in.bit(odds[at + 5] & 0xff) : HORIZONTAL;
    }
    if (!in.bool(odds[at + 6])) {
      return LEFT_DOWN;
    }
    return in.bool(odds[at + 7]) ? HORIZONTAL_DOWN + in.bit(odds[at + 8] & 0xff) : VERTICAL_LEFT;
  }
}
