package dev.rasterizer.io.codec.zstd;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Expansion;

/** Reads frames and their blocks: RFC 8878, section 3.1. Dictionaries are not supported. */
public final class ZstdDecoder {
  static final int BLOCK_BYTES = 128 << 10;

  private static final long FRAME_MAGIC = 0xFD2FB528L;
  private static final long SKIPPABLE_MAGIC = 0x184D2A50L;
  private static final int SINGLE_SEGMENT = 0x20;
  private static final int RESERVED = 0x08;
  private static final int HAS_CHECKSUM = 0x04;

  /** The densest block repeats one byte, and takes four. */
  private static final long GREATEST_RATIO = BLOCK_BYTES / 4;

  private final ZstdInput input;
  private final ZstdOutput output;
  private final ZstdBlockDecoder blocks;

  private ZstdDecoder(ZstdInput input, byte[] expanded) {
    this.input = input;
    output = new ZstdOutput(expanded, input);
    blocks = new ZstdBlockDecoder(input, output);
  }

  /** Expands the frames in a stretch of {@code bytes}, which must give {@code expectedBytes}. */
  public static byte[] decode(
      byte[] bytes, int offset, int length, long expectedBytes, String where) {
    if (expectedBytes < 0 || expectedBytes > GREATEST_RATIO * length) {
      throw new InputException(
          where, length + " bytes of Zstandard data cannot expand to " + expectedBytes);
    }
    byte[] expanded = Expansion.allocate(expectedBytes, where);
    new ZstdDecoder(new ZstdInput(bytes, offset, offset + length, where), expanded).frames();
    return expanded;
  }

  private void frames() {
    while (input.remaining() > 0) {
      long magic = input.number(4);
      if (magic == FRAME_MAGIC) {
        frame();
      } else if ((magic & ~15) == SKIPPABLE_MAGIC) {
        input.take(input.number(4));
      } else {
        throw input.damaged("a frame does not start with the magic number");
      }
    }
    output.checkFull();
  }

  private void frame() {
    int descriptor = input.nextByte();
    long declaredBytes = restOfHeader(descriptor);
    output.beginFrame();
    blocks.beginFrame();
    int header;
    do {
      header = (int) input.number(3);
      block((header >> 1) & 3, header >> 3);
    } while ((header & 1) == 0);
    if (declaredBytes != -1 && declaredBytes != output.frameBytes()) {
      throw input.damaged("a frame is not of the size that it declares");
    }
    if ((descriptor & HAS_CHECKSUM) != 0 && (int) input.number(4) != (int) output.frameHash()) {
      throw input.damaged("a frame's checksum is wrong");
    }
  }

  /** Returns the size of the frame's content, or -1 if it is not given. */
  private long restOfHeader(int descriptor) {
    if ((descriptor & RESERVED) != 0) {
      throw input.damaged("a frame header has its reserved bit set");
    }
    boolean singleSegment = (descriptor & SINGLE_SEGMENT) != 0;
    input.take(singleSegment ? 0 : 1); // The window's size is no matter: all output is kept.
    if (input.number((1 << (descriptor & 3)) >> 1) != 0) {
      throw input.refusal("needs a dictionary, which is not supported");
    }
    return switch (descriptor >> 6) {
      case 0 -> singleSegment ? input.number(1) : -1;
      case 1 -> input.number(2) + 256;
      case 2 -> input.number(4);
      default -> input.number(8);
    };
  }

  private void block(int type, int size) {
    if (size > BLOCK_BYTES) {
      throw input.damaged("a block is over 128 KiB");
    }
    switch (type) {
      case 0 -> output.append(input.bytes, input.take(size), size);
      case 1 -> output.repeat(input.nextByte(), size);
      case 2 -> blocks.decode(size);
      default -> throw input.damaged("a block is of the reserved type");
    }
  }
}
