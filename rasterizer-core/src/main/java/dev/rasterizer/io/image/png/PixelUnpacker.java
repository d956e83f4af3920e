package dev.rasterizer.io.image.png;

import static dev.rasterizer.io.image.png.PngScanlines.START;

/** Turns unfiltered rows of any PNG form into 0xAARRGGBB pixels. */
final class PixelUnpacker {
  private static final int OPAQUE = 0xff000000;
  private static final long NO_KEY = -1;

  private final ColorType type;
  private final int bitDepth;

  /** The pixel for each palette index, or for each grey level of 8 bits or fewer. */
  private final int[] table = new int[256];

  /** The samples of the one transparent colour, 16 bits each. */
  private final long key;

  private final boolean opaque;

  PixelUnpacker(PngHeader header, byte[] palette, byte[] transparency) {
    this.type = header.colorType();
    this.bitDepth = header.bitDepth();
    this.key = keyOf(transparency);
    this.opaque = transparency.length == 0 && !hasAlphaChannel();
    for (int i = 0; isTabled() && i < 1 << bitDepth; i++) {
      table[i] = type == ColorType.PALETTE ? entry(palette, transparency, i) : greyLevel(i);
    }
  }

  /** Writes a row's first {@code count} pixels to {@code argb}, starting at {@code at}. */
  void unpack(byte[] row, int count, int[] argb, int at) {
    if (isTabled()) {
      unpackTabled(row, count, argb, at);
    } else if (bitDepth == 8 && type == ColorType.RGB && key == NO_KEY) {
      unpackRgb(row, count, argb, at);
    } else if (bitDepth == 8 && type == ColorType.RGBA) {
      unpackRgba(row, count, argb, at);
    } else {
      for (int x = 0; x < count; x++) {
        argb[at + x] = anyPixel(row, x * type.channels);
      }
    }
  }

  /** Returns how many samples {@link #unpackDeep} gives: a transparent colour becomes an alpha. */
  int deepChannels() {
    return key == NO_KEY ? type.channels : type.channels + 1;
  }

  /** Copies pixel {@code x} of a 16-bit row to its place among a picture's samples. */
  void unpackDeep(byte[] row, int x, char[] samples, int pixel) {
    int at = pixel * deepChannels();
    long color = 0;
    for (int channel = 0; channel < type.channels; channel++) {
      samples[at + channel] = (char) sample(row, x * type.channels + channel);
      color = color << 16 | samples[at + channel];
    }
    if (key != NO_KEY) {
      samples[at + type.channels] = color == key ? 0 : Character.MAX_VALUE;
    }
  }

  boolean isOpaque() {
    return opaque;
  }

  private boolean hasAlphaChannel() {
    return type == ColorType.GREY_ALPHA || type == ColorType.RGBA;
  }

  private boolean isTabled() {
    return type.channels == 1 && bitDepth <= 8;
  }

  private long keyOf(byte[] transparency) {
    boolean keyed = type == ColorType.GREY || type == ColorType.RGB;
    if (!keyed || transparency.length != 2 * type.channels) {
      return NO_KEY;
    }
    long samples = 0;
    for (int i = 0; i < transparency.length; i += 2) {
      samples = samples << 16 | (sixteenBits(transparency, i) & ((1 << bitDepth) - 1));
    }
    return samples;
  }

  /** An index past the palette's end is black, as in libpng and browsers. */
  private static int entry(byte[] palette, byte[] alphas, int index) {
    int alpha = index < alphas.length ? alphas[index] << 24 : OPAQUE;
    return alpha | (3 * index + 2 < palette.length ? rgb(palette, 3 * index) : 0);
  }

  private int greyLevel(int sample) {
    return (sample == key ? 0 : OPAQUE) | (sample * 255 / ((1 << bitDepth) - 1)) * 0x010101;
  }

  private void unpackTabled(byte[] row, int count, int[] argb, int at) {
    int mask = (1 << bitDepth) - 1;
    for (int x = 0; x < count; x++) {
      int bit = x * bitDepth;
      argb[at + x] = table[(row[START + (bit >> 3)] >> (8 - bitDepth - (bit & 7))) & mask];
    }
  }

  private static void unpackRgb(byte[] row, int count, int[] argb, int at) {
    for (int x = 0; x < count; x++) {
      int i = START + 3 * x;
      argb[at + x] = OPAQUE | row[i] << 16 | (row[i + 1] & 0xff) << 8 | (row[i + 2] & 0xff);
    }
  }

  private static void unpackRgba(byte[] row, int count, int[] argb, int at) {
    for (int x = 0; x < count; x++) {
      int i = START + 4 * x;
      argb[at + x] =
          row[i + 3] << 24 | (row[i] & 0xff) << 16 | (row[i + 1] & 0xff) << 8 | (row[i + 2] & 0xff);
    }
  }

  private int anyPixel(byte[] row, int first) {
    boolean coloured = type.channels >= 3;
    int red = sample(row, first);
    int green = coloured ? sample(row, first + 1) : red;
    int blue = coloured ? sample(row, first + 2) : red;
    int rgb = level(red) << 16 | level(green) << 8 | level(blue);
    if (hasAlphaChannel()) {
      return level(sample(row, first + type.channels - 1)) << 24 | rgb;
    }
    long samples = coloured ? (long) red << 32 | (long) green << 16 | blue : red;
    return samples == key ? rgb : OPAQUE | rgb;
  }

  private int sample(byte[] row, int index) {
    return bitDepth == 8 ? row[START + index] & 0xff : sixteenBits(row, START + 2 * index);
  }

  private int level(int sample) {
    return bitDepth == 8 ? sample : (sample + 128) / 257;
  }

  private static int sixteenBits(byte[] bytes, int at) {
    return (bytes[at] & 0xff) << 8 | (bytes[at + 1] & 0xff);
  }

  private static int rgb(byte[] bytes, int at) {
    return (bytes[at] & 0xff) << 16 | sixteenBits(bytes, at + 1);
  }
}
