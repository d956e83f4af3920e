package dev.rasterizer.io.image.webp;

import java.util.Arrays;

/** The five codes that one region of a lossless picture is read with (RFC 9649, section 3.7.2). */
final class PrefixCodeGroup {
  /**
   * The green code has the literals, then the lengths of copies, then the colour cache's places.
   */
  static final int FIRST_LENGTH = 256;

  static final int FIRST_CACHED = FIRST_LENGTH + 24;

  private static final int[] LENGTH_ORDER = {
    17, 18, 0, 1, 2, 3, 4, 5, 16, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
  };
  private static final int REPEAT = 16;
  private static final int SHORT_ZEROS = 17;
  private static final String TOO_MANY_LENGTHS = "a prefix code has more lengths than symbols";

  final LosslessCode green;
  final LosslessCode distance;

  private final LosslessCode red;
  private final LosslessCode blue;
  private final LosslessCode alpha;

  /** Alpha planes and palette indices vary only in green, and most pictures are opaque. */
  private final boolean redAndBlueVary;

  private final boolean alphaVaries;
  private final int constantChannels;

  PrefixCodeGroup(LosslessBits in, int cacheSize) {
    green = readCode(in, FIRST_CACHED + cacheSize);
    red = readCode(in, 256);
    blue = readCode(in, 256);
    alpha = readCode(in, 256);
    distance = readCode(in, 40);
    redAndBlueVary = !red.isConstant() || !blue.isConstant();
    alphaVaries = !alpha.isConstant();
    constantChannels =
        (alphaVaries ? 0 : alpha.decode(in) << 24)
            | (redAndBlueVary ? 0 : (red.decode(in) << 16) | blue.decode(in));
  }

  int footprint() {
    return green.footprint()
        + red.footprint()
        + blue.footprint()
        + alpha.footprint()
        + distance.footprint();
  }

  /** Reads the rest of a pixel whose green has just been read from a full buffer. */
  int readLiteral(LosslessBits in, int greenLevel) {
    int pixel = constantChannels | (greenLevel << 8);
    if (redAndBlueVary) {
      pixel |= red.decode(in) << 16;
      in.fill();
      pixel |= blue.decode(in);
    }
    return alphaVaries ? pixel | (alpha.decode(in) << 24) : pixel;
  }

  private static LosslessCode readCode(LosslessBits in, int symbols) {
    byte[] lengths = new byte[symbols];
    if (in.flag()) {
      boolean hasTwo = in.flag();
      useSymbol(lengths, in.bits(in.flag() ? 8 : 1));
      if (hasTwo) {
        useSymbol(lengths, in.bits(8));
      }
    } else {
      readLengths(in, readLengthCode(in), lengths);
    }
    in.checkNotOverrun();
    return new LosslessCode(lengths, in.chunk);
  }

  private static void useSymbol(byte[] lengths, int symbol) {
    if (symbol < lengths.length) {
      lengths[symbol] = 1;
    }
  }

  private static LosslessCode readLengthCode(LosslessBits in) {
    byte[] lengths = new byte[LENGTH_ORDER.length];
    int count = 4 + in.bits(4);
    for (int i = 0; i < count; i++) {
      lengths[LENGTH_ORDER[i]] = (byte) in.bits(3);
    }
    return new LosslessCode(lengths, in.chunk);
  }

  private static void readLengths(LosslessBits in, LosslessCode code, byte[] lengths) {
    int tokens = in.flag() ? 2 + in.bits(2 + 2 * in.bits(3)) : lengths.length;
    if (tokens > lengths.length) {
      throw in.chunk.damage(TOO_MANY_LENGTHS);
    }
    byte previous = 8;
    for (int at = 0; at < lengths.length && tokens > 0; tokens--) {
      in.fill();
      int token = code.decode(in);
      if (token < REPEAT) {
        lengths[at++] = (byte) token;
        previous = token == 0 ? previous : (byte) token;
        continue;
      }
      int run = token <= SHORT_ZEROS ? 3 + in.bits(token == REPEAT ? 2 : 3) : 11 + in.bits(7);
      if (at + run > lengths.length) {
        throw in.chunk.damage(TOO_MANY_LENGTHS);
      }
      Arrays.fill(lengths, at, at + run, token == REPEAT ? previous : 0);
      at += run;
    }
  }
}
