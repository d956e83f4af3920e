package dev.rasterizer.io.image.gif;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.codec.lzw.LzwDecoder;
import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads a GIF's blocks up to its first frame, and draws that frame on the logical screen. */
public final class GifReader {
  private static final int SIGNATURE_BYTES = 6;
  private static final int EXTENSION = 0x21;
  private static final int IMAGE = 0x2c;
  private static final int TRAILER = 0x3b;
  private static final int GRAPHIC_CONTROL = 0xf9;
  private static final int HAS_PALETTE = 0x80;
  private static final int INTERLACED = 0x40;
  private static final int OPAQUE = 0xff000000;
  private static final int NONE = -1;

  /** The screen around a frame takes no bytes, so only this much of it is taken on trust. */
  private static final long FREE_PIXELS = 4096 * 4096;

  /** The first row and the step of each pass. */
  private static final int[][] INTERLACED_PASSES = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};

  private static final int[][] ONE_PASS = {{0, 1}};

  private final ByteBuffer in;
  private final String where;
  private int transparentIndex = NONE;

  private record ImageDescriptor(int left, int top, int width, int height, int flags) {}

  private GifReader(byte[] bytes, String where) {
    this.in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.where = where;
  }

  /** Decodes the first frame, unless a side of the picture is over {@code maxSide} pixels. */
  public static Image decode(byte[] bytes, String where, int maxSide) {
    try {
      return new GifReader(bytes, where).read(maxSide);
    } catch (BufferUnderflowException e) {
      throw new InputException(where, "the GIF is truncated", e);
    }
  }

  private Image read(int maxSide) {
    in.get(new byte[SIGNATURE_BYTES]);
    int screenWidth = nextShort();
    int screenHeight = nextShort();
    int screenFlags = nextByte();
    int backgroundIndex = nextByte();
    nextByte(); // The pixels' aspect ratio.
    int[] global = readPalette(screenFlags, greys());
    ImageDescriptor frame = findFrame();
    int[] palette = readPalette(frame.flags(), global);
    int background = ((screenFlags & HAS_PALETTE) != 0 ? global : palette)[backgroundIndex];
    if (transparentIndex != NONE) {
      palette[transparentIndex] &= ~OPAQUE;
      background = palette[transparentIndex];
    }
    // Some encoders declare a screen that is smaller than the frame, or of no size.
    DeclaredSize size =
        new DeclaredSize(
            Math.max(screenWidth, frame.left() + frame.width()),
            Math.max(screenHeight, frame.top() + frame.height()),
            where);
    checkSize(size, frame, maxSide);
    Image screen = new Image(size.width(), size.height(), size.newPixels());
    Arrays.fill(screen.argb(), background);
    draw(frame, palette, screen);
    return screen;
  }

  private void checkSize(DeclaredSize size, ImageDescriptor frame, int maxSide) {
    size.checkSides(maxSide);
    long coded = (long) frame.width() * frame.height();
    long pixels = Math.max(coded, (long) size.width() * size.height() - FREE_PIXELS);
    size.checkFileHolds(pixels / LzwDecoder.GREATEST_RATIO, in.limit());
  }

  /** Skips extensions, and the stray bytes that some encoders leave between blocks. */
  private ImageDescriptor findFrame() {
    for (int kind = nextByte(); kind != IMAGE; kind = nextByte()) {
      if (kind == TRAILER) {
        throw damaged("it ends before its first frame");
      }
      if (kind == EXTENSION) {
        readExtension();
      }
    }
    return new ImageDescriptor(nextShort(), nextShort(), nextShort(), nextShort(), nextByte());
  }

  private void readExtension() {
    int label = nextByte();
    ByteBuffer data = readSubBlocks();
    if (label == GRAPHIC_CONTROL && data.limit() >= 4) {
      transparentIndex = (data.get(0) & 1) != 0 ? data.get(3) & 0xff : NONE;
    }
  }

  /** An index past the palette's end is black. */
  private int[] readPalette(int flags, int[] otherwise) {
    if ((flags & HAS_PALETTE) == 0) {
      return otherwise;
    }
    int[] palette = new int[256];
    Arrays.fill(palette, OPAQUE);
    for (int i = 0; i < 2 << (flags & 7); i++) {
      palette[i] |= nextByte() << 16 | nextByte() << 8 | nextByte();
    }
    return palette;
  }

  private static int[] greys() {
    int[] palette = new int[256];
    for (int i = 0; i < palette.length; i++) {
      palette[i] = OPAQUE | i * 0x010101;
    }
    return palette;
  }

  private void draw(ImageDescriptor frame, int[] palette, Image screen) {
    int literalBits = nextByte();
    if (literalBits < 1 || literalBits > 8) {
      throw damaged("its pixels have " + literalBits + " bits");
    }
    LzwDecoder codes = new LzwDecoder(readSubBlocks(), LzwDecoder.Packing.GIF, literalBits, where);
    byte[] row = new byte[frame.width()];
    int[] argb = screen.argb();
    for (int[] pass : (frame.flags() & INTERLACED) != 0 ? INTERLACED_PASSES : ONE_PASS) {
      for (int y = pass[0]; y < frame.height(); y += pass[1]) {
        if (!codes.read(row)) {
          throw damaged("its pixels end too soon");
        }
        int at = (frame.top() + y) * screen.width() + frame.left();
        for (int x = 0; x < row.length; x++) {
          argb[at + x] = palette[row[x] & 0xff];
        }
      }
    }
  }

  /** Joins a run of sub-blocks. The file may end in place of the empty one that closes it. */
  private ByteBuffer readSubBlocks() {
    int end = in.position();
    while (end < in.limit() && in.get(end) != 0) {
      end += 1 + (in.get(end) & 0xff);
    }
    byte[] joined = new byte[end - in.position()];
    int length = 0;
    while (in.position() < end) {
      int count = nextByte();
      in.get(joined, length, count);
      length += count;
    }
    in.position(Math.min(end + 1, in.limit()));
    return ByteBuffer.wrap(joined, 0, length);
  }

  private int nextByte() {
    return in.get() & 0xff;
  }

  private int nextShort() {
    return in.getShort() & 0xffff;
  }

  private InputException damaged(String fault) {
    return new InputException(
        where, "the GIF is damaged near byte " + in.position() + ": " + fault);
  }
}
