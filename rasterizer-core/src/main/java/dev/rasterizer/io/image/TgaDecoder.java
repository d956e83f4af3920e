package dev.rasterizer.io.image;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Decodes Truevision TGA. TwelveMonkeys' reader takes grey with alpha for 16-bit grey. */
final class TgaDecoder {
  private static final int HEADER_BYTES = 18;
  private static final int MAPPED = 1;
  private static final int GREY = 3;
  private static final int RUN_LENGTH = 8;
  private static final int LONGEST_RUN = 128;
  private static final int RIGHT_TO_LEFT = 0x10;
  private static final int TOP_DOWN = 0x20;
  private static final int OPAQUE = 0xff000000;

  private final ByteBuffer in;
  private final String where;
  private final int kind;
  private final int pixelBits;
  private final int descriptor;
  private int[] colorMap = {};

  private TgaDecoder(byte[] bytes, String where) {
    this.in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.where = where;
    this.kind = bytes[2] & ~RUN_LENGTH;
    this.pixelBits = bytes[16];
    this.descriptor = bytes[17];
  }

  /** TGA has no signature, so this asks whether the header's fields make sense. */
  static boolean looksLikeTga(byte[] bytes) {
    if (bytes.length < HEADER_BYTES) {
      return false;
    }
    int kind = bytes[2] & ~RUN_LENGTH;
    boolean mapIsSound = bytes[1] == 0 ? kind != MAPPED : bytes[1] == 1 && isDepth(bytes[7]);
    return kind >= MAPPED && kind <= GREY && mapIsSound && isDepth(bytes[16]);
  }

  static Image decode(byte[] bytes, String where, int maxSide) {
    try {
      return new TgaDecoder(bytes, where).read(maxSide);
    } catch (BufferUnderflowException e) {
      throw new InputException(where, "the TGA is truncated", e);
    }
  }

  private static boolean isDepth(int bits) {
    return bits == 8 || bits == 15 || bits == 16 || bits == 24 || bits == 32;
  }

  private Image read(int maxSide) {
    DeclaredSize size = new DeclaredSize(in.getChar(12), in.getChar(14), where);
    size.checkSides(maxSide);
    boolean packed = (in.get(2) & RUN_LENGTH) != 0;
    long plainBytes = (long) size.width() * size.height() * ((pixelBits + 7) / 8);
    size.checkFileHolds(packed ? plainBytes / LONGEST_RUN : plainBytes, in.limit());
    in.position(Math.min(in.limit(), HEADER_BYTES + (in.get(0) & 0xff)));
    if (in.get(1) != 0) {
      readColorMap(in.getChar(3), in.getChar(5), in.get(7));
    }
    int[] argb = size.newPixels();
    if (packed) {
      readPackets(argb);
    } else {
      readPixels(argb, 0, argb.length);
    }
    fillUnusedAlpha(argb);
    orient(argb, size.width(), size.height());
    return new Image(size.width(), size.height(), argb);
  }

  private void readColorMap(int first, int count, int bits) {
    colorMap = new int[first + count];
    for (int i = first; i < colorMap.length; i++) {
      colorMap[i] = color(nextValue(bits), bits);
    }
  }

  private void readPackets(int[] argb) {
    for (int at = 0, end; at < argb.length; at = end) {
      byte packet = in.get();
      end = at + Math.min(argb.length - at, (packet & 0x7f) + 1);
      if (packet < 0) {
        Arrays.fill(argb, at, end, nextPixel());
      } else {
        readPixels(argb, at, end);
      }
    }
  }

  private void readPixels(int[] argb, int from, int end) {
    for (int i = from; i < end; i++) {
      argb[i] = nextPixel();
    }
  }

  private int nextPixel() {
    int value = nextValue(pixelBits);
    if (kind == MAPPED) {
      if (value < 0 || value >= colorMap.length) {
        throw new InputException(where, "the TGA is damaged: a pixel is not in its colour map");
      }
      return colorMap[value];
    }
    boolean greyWithAlpha = kind == GREY && pixelBits == 16;
    return greyWithAlpha
        ? ((value >> 8) << 24) | ((value & 0xff) * 0x010101)
        : color(value, pixelBits);
  }

  private int nextValue(int bits) {
    int value = 0;
    for (int shift = 0; shift < bits; shift += 8) {
      value |= (in.get() & 0xff) << shift;
    }
    return value;
  }

  private int color(int value, int bits) {
    return switch (bits) {
      case 8 -> OPAQUE | (value * 0x010101);
      case 24 -> OPAQUE | value;
      case 32 -> value;
      default -> {
        boolean clear = bits == 16 && (descriptor & 15) != 0 && (value & 0x8000) == 0;
        int rgb = (fiveBits(value >> 10) << 16) | (fiveBits(value >> 5) << 8) | fiveBits(value);
        yield clear ? rgb : OPAQUE | rgb;
      }
    };
  }

  private static int fiveBits(int value) {
    return ((value & 31) * 255 + 15) / 31;
  }

  /**
   * Writers disagree on how to declare alpha, but one that means none leaves it zero throughout.
   */
  private static void fillUnusedAlpha(int[] argb) {
    for (int pixel : argb) {
      if ((pixel & OPAQUE) != 0) {
        return;
      }
    }
    for (int i = 0; i < argb.length; i++) {
      argb[i] |= OPAQUE;
    }
  }

  private void orient(int[] argb, int width, int height) {
    boolean bottomUp = (descriptor & TOP_DOWN) == 0;
    if (bottomUp) {
      reverse(argb, 0, argb.length); // This also mirrors each row.
    }
    if (bottomUp != ((descriptor & RIGHT_TO_LEFT) != 0)) {
      for (int y = 0; y < height; y++) {
        reverse(argb, y * width, (y + 1) * width);
      }
    }
  }

  private static void reverse(int[] values, int from, int end) {
    for (int low = from, high = end - 1; low < high; low++, high--) {
      int value = values[low];
      values[low] = values[high];
      values[high] = value;
    }
  }
}
